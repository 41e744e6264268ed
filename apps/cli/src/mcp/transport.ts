import type { Transport } from '@modelcontextprotocol/sdk/shared/transport.js';
import type { JSONRPCMessage } from '@modelcontextprotocol/sdk/types.js';
import { EXACT_FIELDS, childOf, parseJson, stringifyJson } from '@understudy/core';
import type { z } from 'zod';

/** As much as the API takes. */
const MAX_MESSAGE_LENGTH = 64 * 1024 * 1024;

/** One message a line, as in the SDK's own transport, which would round the numbers in a mock's body. */
export class ExactStdioTransport implements Transport {
  onmessage?: Transport['onmessage'];
  onerror?: Transport['onerror'];
  onclose?: Transport['onclose'];
  private unfinished = '';

  constructor(private readonly messageSchema: z.ZodType<JSONRPCMessage>) {}

  start(): Promise<void> {
    process.stdin.setEncoding('utf8').on('data', (text: string) => this.receive(text));
    // The client has gone.
    process.stdout.on('error', () => void this.close());
    return Promise.resolve();
  }

  send(message: JSONRPCMessage): Promise<void> {
    return new Promise((resolve) => process.stdout.write(`${stringifyJson(message)}\n`, () => resolve()));
  }

  close(): Promise<void> {
    process.stdin.destroy();
    this.onclose?.();
    return Promise.resolve();
  }

  private receive(text: string): void {
    const [first = '', ...others] = text.split('\n');
    const lines = [this.unfinished + first, ...others];
    this.unfinished = lines.pop() ?? '';
    for (const line of lines.filter((one) => one.trim() !== '')) {
      try {
        this.onmessage?.(this.read(line));
      } catch (cause) {
        this.onerror?.(new Error('A line that is not a JSON-RPC message was ignored.', { cause }));
      }
    }
    if (this.unfinished.length <= MAX_MESSAGE_LENGTH) return;
    this.onerror?.(new Error(`A message may have at most ${MAX_MESSAGE_LENGTH} characters.`));
    void this.close();
  }

  private read(line: string): JSONRPCMessage {
    const message = this.messageSchema.parse(JSON.parse(line));
    if (!('method' in message) || message.method !== 'tools/call') return message;
    const given = childOf(childOf(parseJson(line), 'params'), 'arguments') ?? {};
    const exact = parseJson(stringifyJson(given), { exactUnder: EXACT_FIELDS });
    return { ...message, params: { ...message.params, arguments: exact } };
  }
}
