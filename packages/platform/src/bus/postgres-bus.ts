import pg from 'pg';
import { type Pool, queryPrepared } from '../database';
import type { Logger } from '../logging';
import { Bus, type Topic } from './bus';
import { Listeners } from './listeners';

const RECONNECT_DELAY_MS = 250;

/** The bus on LISTEN and NOTIFY, which carries at most 8,000 bytes a message. */
export class PostgresBus extends Bus {
  private readonly listeners = new Listeners();
  private connection: Promise<pg.Client> | undefined;
  private retry: NodeJS.Timeout | undefined;
  private closed = false;

  constructor(
    private readonly databaseUrl: string,
    private readonly pool: Pool,
    private readonly log: Logger,
  ) {
    super();
  }

  async publish<Message>(topic: Topic<Message>, message: Message): Promise<void> {
    await queryPrepared(this.pool, 'SELECT pg_notify($1, $2)', [topic.name, JSON.stringify(message)]);
  }

  async subscribe<Message>(topic: Topic<Message>, listener: (message: Message) => void): Promise<void> {
    this.listeners.add(topic.name, topic.schema, listener);
    const client = await (this.connection ??= this.connect());
    await client.query(`LISTEN ${pg.escapeIdentifier(topic.name)}`);
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.retry);
    const client = await this.connection?.catch(() => undefined);
    await client?.end();
  }

  private async connect(): Promise<pg.Client> {
    const client = new pg.Client({
      connectionString: this.databaseUrl,
      connectionTimeoutMillis: 5000,
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
      application_name: 'understudy bus',
    });
    client.on('error', (error) => this.log.warn({ cause: error.message }, 'the bus lost its connection'));
    client.once('end', () => this.reconnectSoon());
    client.on('notification', ({ channel, payload }) =>
      this.listeners.deliver(channel, payload ?? '', this.log),
    );
    await client.connect();
    for (const name of this.listeners.channels) await client.query(`LISTEN ${pg.escapeIdentifier(name)}`);
    return client;
  }

  private reconnectSoon(): void {
    if (this.closed) return;
    this.retry = setTimeout(() => {
      this.connection = this.connect();
      this.connection.then(
        () => this.log.info('the bus is connected again'),
        // A failed attempt ends its client, which schedules the next.
        (error: unknown) => this.log.debug({ err: error }, 'the bus could not reconnect'),
      );
    }, RECONNECT_DELAY_MS);
  }
}
