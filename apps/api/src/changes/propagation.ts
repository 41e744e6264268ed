import { Injectable } from '@nestjs/common';
import { ChangeAnnouncer, type SessionChange } from '@understudy/platform/propagation';
import type { Requester } from '../access/scopes';

/** Holds a reply back until the gateways have its change, and marks the reply if one stays silent. */
@Injectable()
export class Propagation {
  constructor(private readonly announcer: ChangeAnnouncer) {}

  async announce({ markPending }: Requester, subdomains: string[]): Promise<void> {
    const outcomes = await Promise.all(subdomains.map((subdomain) => this.announcer.announce(subdomain)));
    if (outcomes.includes('pending')) markPending?.();
  }

  async announceSession({ markPending }: Requester, subdomain: string, change: SessionChange): Promise<void> {
    if ((await this.announcer.announceSession(subdomain, change)) === 'pending') markPending?.();
  }

  /** Has the gateways store the traffic that they hold. False if one of them did not say that it had. */
  async collectTraffic({ markPending }: Requester): Promise<boolean> {
    const live = (await this.announcer.collectTraffic()) === 'live';
    if (!live) markPending?.();
    return live;
  }
}
