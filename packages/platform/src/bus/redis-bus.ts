import type { Redis } from 'ioredis';
import { messageOf } from '../config';
import type { Logger } from '../logging';
import { connectRedis, whenReady } from '../redis';
import { Bus, type Topic } from './bus';
import { Listeners } from './listeners';

/** Postgres's limit, kept here too so that what works on one backend works on the other. */
const MAX_MESSAGE_BYTES = 7999;

/** The bus on Redis's publish and subscribe. */
export class RedisBus extends Bus {
  private readonly listeners = new Listeners();
  private readonly publisher: Redis;
  private readonly subscriber: Redis;

  constructor(
    redisUrl: string,
    private readonly log: Logger,
  ) {
    super();
    this.publisher = connectRedis(redisUrl, 'publishing', log);
    this.subscriber = connectRedis(redisUrl, 'listening', log);
    this.subscriber.on('message', (channel, payload) => this.listeners.deliver(channel, payload, log));
    this.subscriber.on('ready', () => void this.listen());
  }

  async publish<Message>(topic: Topic<Message>, message: Message): Promise<void> {
    const payload = JSON.stringify(message);
    if (Buffer.byteLength(payload) > MAX_MESSAGE_BYTES) {
      throw new Error(`A message on ${topic.name} is too long: the limit is ${MAX_MESSAGE_BYTES} bytes`);
    }
    await whenReady(this.publisher);
    await this.publisher.publish(this.channelOf(topic), payload);
  }

  async subscribe<Message>(topic: Topic<Message>, listener: (message: Message) => void): Promise<void> {
    this.listeners.add(this.channelOf(topic), topic.schema, listener);
    // If Redis is down, its return brings the subscription.
    await whenReady(this.subscriber).then(
      () => this.listen(),
      () => undefined,
    );
  }

  close(): Promise<void> {
    this.publisher.disconnect();
    this.subscriber.disconnect();
    return Promise.resolve();
  }

  /** Channels are shared by all the numbered databases of a server, which may be other installations'. */
  private channelOf({ name }: { name: string }): string {
    return `${this.publisher.options.db ?? 0}:${name}`;
  }

  private async listen(): Promise<void> {
    const { channels } = this.listeners;
    if (channels.length === 0) return;
    await this.subscriber.subscribe(...channels).catch((error: unknown) => {
      this.log.warn({ cause: messageOf(error) }, 'the bus could not subscribe');
    });
  }
}
