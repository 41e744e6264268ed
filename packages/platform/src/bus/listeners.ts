import type { z } from 'zod';
import type { Logger } from '../logging';

/** Who listens to which channel of a bus. */
export class Listeners {
  private readonly byChannel = new Map<string, ((payload: string) => void)[]>();

  get channels(): string[] {
    return [...this.byChannel.keys()];
  }

  add<Message>(channel: string, schema: z.ZodType<Message>, listener: (message: Message) => void): void {
    const hear = (payload: string): void => listener(schema.parse(JSON.parse(payload)));
    this.byChannel.set(channel, [...(this.byChannel.get(channel) ?? []), hear]);
  }

  deliver(channel: string, payload: string, log: Logger): void {
    for (const hear of this.byChannel.get(channel) ?? []) {
      try {
        hear(payload);
      } catch (error) {
        log.error({ err: error, topic: channel }, 'a bus message was not understood');
      }
    }
  }
}
