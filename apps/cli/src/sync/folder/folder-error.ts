import { type Problem, Refusal } from '@understudy/core';
import { decodeText } from '@understudy/core/importers';
import { CommandError } from '../../remote/failure';
import { printable } from '../../remote/terminal';
import type { Tree } from './layout';
import { lineOf } from './yaml-text';

const MAX_LISTED = 50;

/** Something wrong in one of the folder's files. */
export interface Flaw {
  file: string;
  line?: number | undefined;
  message: string;
}

export class FolderError extends CommandError {
  constructor(
    readonly flaws: Flaw[],
    root = '',
  ) {
    const lines = flaws.slice(0, MAX_LISTED).map((flaw) => describeFlaw(flaw, root));
    super(
      [...lines, ...(flaws.length > MAX_LISTED ? [`and ${flaws.length - MAX_LISTED} more`] : [])].join('\n'),
    );
  }
}

export function describeFlaw({ file, line, message }: Flaw, root: string): string {
  return printable(`${root}${file}${line === undefined ? '' : `:${line}`}: ${message}`);
}

/** For a field of a YAML file that could be parsed. */
export function flawAt(tree: Tree, file: string, { path, message }: Problem): Flaw {
  const line = lineOf(decodeText(tree.get(file) ?? new Uint8Array()), path);
  return { file, line, message: path ? `${path}: ${message}` : message };
}

/** Puts the file's name to a parser's refusal. */
export function parsing<Value>(file: string, parse: () => Value): Value {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const line = /\bline (\d+)/.exec(error.message)?.[1];
    throw new FolderError([
      { file, line: line === undefined ? undefined : Number(line), message: error.message },
    ]);
  }
}
