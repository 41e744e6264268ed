// From the cheapest to the dearest. Each runs from the first `beforeAll` on, for a file or a `describe`.
import { SharedStack, outsideDatabase } from './shared-stack';
import { Stack, type StackOptions } from './stack';

/** The worker's stack, in the default configuration. Leave its processes and other accounts' rows alone. */
export function useStack(): SharedStack {
  const stack = new SharedStack();
  beforeAll(() => stack.join());
  afterAll(() => stack.leave());
  return stack;
}

type Options = StackOptions | (() => StackOptions);

/** Processes and a database of its own, on the worker's Postgres. Give a function for options that are known late. */
export function useOwnStack(options: Options = {}): Stack {
  return useStackWith(options, outsideDatabase);
}

/** With a data folder and a Postgres of its own, too. */
export function useEmbeddedStack(options: Options = {}): Stack {
  return useStackWith(options, async () => ({}));
}

function useStackWith(options: Options, database: () => Promise<object>): Stack {
  const stack = new Stack({});
  beforeAll(async () => {
    const given = typeof options === 'function' ? options() : options;
    Object.assign(stack.options, given, { env: { ...(await database()), ...given.env } });
    await stack.start();
  });
  afterAll(() => stack.stop());
  return stack;
}
