import { AsyncLocalStorage } from 'node:async_hooks';
import { Injectable } from '@nestjs/common';
import { ChangeAnnouncer } from '@understudy/platform/propagation';
import type { FastifyInstance, FastifyReply } from 'fastify';

/** Holds a reply back until the gateways have its change, and marks the reply if one stays silent. */
@Injectable()
export class Propagation {
  private readonly currentReply = new AsyncLocalStorage<FastifyReply>();

  constructor(private readonly announcer: ChangeAnnouncer) {}

  reportOn(fastify: FastifyInstance): void {
    fastify.addHook('preHandler', (_request, reply, next) => this.currentReply.run(reply, next));
  }

  async announce(subdomains: string[]): Promise<void> {
    const outcomes = await Promise.all(subdomains.map((subdomain) => this.announcer.announce({ subdomain })));
    if (outcomes.includes('pending')) this.markPending();
  }

  /** Has the gateways store the traffic that they hold. False if one of them did not say that it had. */
  async collectTraffic(): Promise<boolean> {
    const live = (await this.announcer.collectTraffic()) === 'live';
    if (!live) this.markPending();
    return live;
  }

  private markPending(): void {
    this.currentReply.getStore()?.header('x-understudy-propagation', 'pending');
  }
}
