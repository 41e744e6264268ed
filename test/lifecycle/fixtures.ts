import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { signUp } from '../support/api';
import { Stack, type StackOptions } from '../support/stack';

/** Makes stacks, not yet started, and folders; all are gone after the test that asked for them. */
export function useScratch() {
  const stacks: Stack[] = [];
  const folders: string[] = [];
  afterEach(async () => {
    await Promise.all(stacks.splice(0).map((stack) => stack.stop()));
    for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
  });
  return {
    stack: (options?: StackOptions) => stacks[stacks.push(new Stack(options)) - 1],
    folder: (parent = tmpdir()) => folders[folders.push(mkdtempSync(join(parent, 'understudy-'))) - 1],
  };
}

/** A collection that answers `GET /greeting` with this text. */
export async function greetingCollection(stack: Stack, text = 'hello') {
  const collection = await (await signUp(stack)).createCollection();
  const rule = await collection.addRule({
    match: { path: '/greeting' },
    action: 'mock',
    config: { body: text },
  });
  return { ...collection, rule, greeting: async () => (await collection.call('GET', '/greeting')).text };
}

/** What a start that must fail has printed. */
export async function refusal(stack: Stack, changes?: StackOptions) {
  const command = await stack.launch(changes);
  // One that starts after all is ended here, and fails the test by its exit code.
  await command.until(() => command.output().includes('is ready')).then(command.stop, () => undefined);
  expect({ code: await command.exited, output: command.output() }).toEqual({
    code: 1,
    output: expect.not.stringMatching(/^\s+at /m),
  });
  return command.output();
}
