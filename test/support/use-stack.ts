import { Stack, type StackOptions } from './stack';

/** One stack for the tests of a file or a `describe`. It runs from the first `beforeAll` on. */
export function useStack(options?: StackOptions): Stack {
  const stack = new Stack(options);
  beforeAll(() => stack.start());
  afterAll(() => stack.stop());
  return stack;
}
