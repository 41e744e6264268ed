import type { Session } from '@understudy/core/api';

/** Thrown when a strict session is closed. */
export class UnmatchedCallsError extends Error {
  override readonly name = 'UnmatchedCallsError';
  readonly count: number;
  /** The first 20. */
  readonly calls: Session['unmatched']['calls'];

  constructor({ count, calls }: Session['unmatched']) {
    const lines = calls.flatMap(({ method, path, message }) => {
      const hint = method === 'CONNECT' ? message : /The nearest rule is .*/s.exec(message)?.[0];
      return [`  ${method} ${path}`, ...(hint ? [`    ${hint}`] : [])];
    });
    if (count > calls.length) lines.push(`  and ${count - calls.length} more`);
    super(
      [`No rule answered ${count} ${count === 1 ? 'call' : 'calls'} in this strict session:`, ...lines].join(
        '\n',
      ),
    );
    this.count = count;
    this.calls = calls;
  }
}
