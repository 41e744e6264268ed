import type { z } from 'zod';

export interface Topic<Message> {
  name: string;
  schema: z.ZodType<Message>;
}

/**
 * Short messages between processes, delivered at most once: a process that is cut off misses them.
 * So a message is a hint to look in the database, and never the only record of anything.
 */
export abstract class Bus {
  /** Rejects a message of 8,000 bytes or more. */
  abstract publish<Message>(topic: Topic<Message>, message: Message): Promise<void>;
  /** Resolves once messages published from then on will be heard, unless Redis is down: that stops no start. */
  abstract subscribe<Message>(topic: Topic<Message>, listener: (message: Message) => void): Promise<void>;
  abstract close(): Promise<void>;
}
