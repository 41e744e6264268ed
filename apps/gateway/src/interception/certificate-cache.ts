import { setImmediate as yieldTurn } from 'node:timers/promises';
import { type SecureContext, createSecureContext } from 'node:tls';
import { Refusal } from '@understudy/core';
import type { Bus } from '@understudy/platform/bus';
import { type Issuer, authorityOf, issuerFor } from '@understudy/platform/certificates';
import type { Pool } from '@understudy/platform/database';
import { tellListeners } from '@understudy/platform/live';
import type { SecretBox } from '@understudy/platform/secrets';
import { Turns } from '@understudy/platform/turns';
import { LRUCache } from 'lru-cache';
import { CallerLeft, type Exchange } from '../exchange/exchange';

const MAX_WAITING = 200;
/** Well within a leaf's validity. */
const KEEP_MS = 30 * 86_400_000;

/** The certificates presented to intercepted callers. An organization has one made at a time. */
export class CertificateCache {
  private readonly contexts: LRUCache<string, SecureContext>;
  private readonly issuers: LRUCache<string, Issuer>;
  private readonly turns = new Turns();

  constructor(
    private readonly pool: Pool,
    private readonly secrets: SecretBox,
    private readonly bus: Bus,
    max: number,
  ) {
    this.contexts = new LRUCache({ max, ttl: KEEP_MS });
    this.issuers = new LRUCache({ max });
  }

  async contextFor(exchange: Exchange, host: string): Promise<SecureContext> {
    const { orgId, id: collectionId } = exchange.collection;
    const name = `${orgId} ${host}`;
    const cached = this.contexts.get(name);
    if (cached) return cached;
    if (this.turns.lengthOf(orgId) >= MAX_WAITING) {
      throw new Refusal(
        'OVERLOADED',
        `${MAX_WAITING} connections are waiting for certificates already. Try again.`,
      );
    }

    return this.turns.take(orgId, async () => {
      const made = this.contexts.get(name);
      if (made) return made;
      if (exchange.callerLeft) throw new CallerLeft();
      // Other traffic gets its turn between any two certificates.
      await yieldTurn();
      const context = createSecureContext(await (await this.issuerOf(orgId))(host));
      this.contexts.set(name, context);
      tellListeners(this.bus, { collectionId, type: 'certificate:installed', id: host });
      return context;
    });
  }

  private async issuerOf(orgId: string): Promise<Issuer> {
    const issuer =
      this.issuers.get(orgId) ??
      (await authorityOf(orgId, this.pool, this.secrets).then(issuerFor, (cause: unknown) => {
        throw new Refusal('OVERLOADED', 'The certificate authority cannot be loaded just now. Try again.', {
          cause,
        });
      }));
    this.issuers.set(orgId, issuer);
    return issuer;
  }
}
