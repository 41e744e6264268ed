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
    if (outcomes.includes('pending'))
      this.currentReply.getStore()?.header('x-understudy-propagation', 'pending');
  }
}
