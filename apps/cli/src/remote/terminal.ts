import { createInterface } from 'node:readline/promises';
import { Writable } from 'node:stream';
import { stringifyJson } from '@understudy/core';
import { CommandError } from './failure';

/** Text that others wrote must not be able to move the cursor, or to pass for a line of ours. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (char) => `\\u{${char.charCodeAt(0).toString(16)}}`,
  );
}

/** One line, with the digits of numbers kept. */
export function printJson(value: unknown): void {
  console.log(stringifyJson(value));
}

/** `instead` says what to do where there is no terminal to ask on. */
export async function ask(
  question: string,
  { instead, hidden = false }: { instead: string; hidden?: boolean },
): Promise<string> {
  if (!process.stdin.isTTY) throw new CommandError(`There is no terminal to ask on. ${instead}`);
  const silence = new Writable({ write: (_chunk, _encoding, done) => done() });
  const prompt = createInterface({
    input: process.stdin,
    output: hidden ? silence : process.stderr,
    terminal: true,
  });
  if (hidden) process.stderr.write(question);
  try {
    return await new Promise((resolve, reject) => {
      prompt.on('close', () => reject(new CommandError('Nothing was done.', 130)));
      prompt.question(question).then(resolve, () => undefined);
    });
  } finally {
    prompt.close();
    if (hidden) process.stderr.write('\n');
  }
}
