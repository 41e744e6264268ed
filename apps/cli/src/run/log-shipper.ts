import type { Readable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { setTimeout as sleep } from 'node:timers/promises';
import { MAX_LOG_LINES_AT_ONCE, MAX_LOG_LINE_LENGTH, type NewLogLines } from '@understudy/core/api';

type Line = NewLogLines['lines'][number];

const INTERVAL_MS = 100;
const MAX_WAITING_LENGTH = 8_000_000;
/** A character may take six bytes in JSON, and a request at most one MiB. */
const MAX_BATCH_LENGTH = 150_000;
const LINE_OVERHEAD = 16;

/** Sends a program's output to the log in batches. It never holds the program up: what cannot wait is left out. */
export class LogShipper {
  /** How many lines did not reach the log. */
  lost = 0;
  private readonly waiting: Line[] = [];
  private waitingLength = 0;
  private sending: Promise<void> | undefined;

  constructor(
    private readonly send: (lines: Line[]) => Promise<unknown>,
    /** A program that prints its environment would show it to read-only tokens. */
    private readonly key: string,
  ) {}

  follow(output: Readable, stream: Line['stream']): void {
    const decoder = new StringDecoder();
    let rest = '';
    output.on('data', (bytes: Buffer) => {
      const lines = (rest + decoder.write(bytes)).split(/\r?\n/);
      // Of a line that is too long, only the start is kept.
      rest = lines.pop()?.slice(0, 2 * MAX_LOG_LINE_LENGTH) ?? '';
      for (const line of lines) this.add(line, stream);
    });
    output.on('close', () => {
      if (rest) this.add(rest, stream);
    });
  }

  async flush(timeoutMs: number): Promise<void> {
    // A stream that was just destroyed gives its last line in the next turn.
    await sleep(0);
    await Promise.race([this.sending, sleep(timeoutMs, undefined, { ref: false })]);
    this.lost += this.waiting.splice(0).length;
  }

  private add(written: string, stream: Line['stream']): void {
    const text = written
      .replaceAll(this.key, '*'.repeat(this.key.length))
      .slice(0, MAX_LOG_LINE_LENGTH)
      .replace(/[\0\p{Cs}]/gu, '\ufffd');
    if (this.waitingLength > MAX_WAITING_LENGTH) {
      this.lost++;
      return;
    }
    this.waiting.push({ text, stream, timestamp: Date.now() });
    this.waitingLength += text.length + LINE_OVERHEAD;
    this.sending ??= this.sendAll();
  }

  private async sendAll(): Promise<void> {
    await sleep(INTERVAL_MS);
    while (this.waiting.length > 0) {
      let [count, length] = [0, 0];
      for (const { text } of this.waiting.slice(0, MAX_LOG_LINES_AT_ONCE)) {
        if (length >= MAX_BATCH_LENGTH) break;
        [count, length] = [count + 1, length + text.length + LINE_OVERHEAD];
      }
      this.waitingLength -= length;
      await this.send(this.waiting.splice(0, count)).catch(() => (this.lost += count));
    }
    this.sending = undefined;
  }
}
