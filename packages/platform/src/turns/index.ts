/** Runs the tasks of one key one after another, and those of different keys side by side. */
export class Turns {
  private readonly lines = new Map<string, { last: Promise<unknown>; length: number }>();

  /** How many tasks of this key are running or waiting. */
  lengthOf(key: string): number {
    return this.lines.get(key)?.length ?? 0;
  }

  async take<Result>(key: string, task: () => Promise<Result>): Promise<Result> {
    const line = this.lines.get(key) ?? { last: Promise.resolve(), length: 0 };
    const turn = line.last.then(task, task);
    line.last = turn;
    line.length++;
    this.lines.set(key, line);
    try {
      return await turn;
    } finally {
      if (--line.length === 0) this.lines.delete(key);
    }
  }
}
