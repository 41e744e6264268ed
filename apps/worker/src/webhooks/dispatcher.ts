import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal, WebhookUrl, settingsSchema } from '@understudy/core';
import { type TlsOptions, tlsOptionsOf } from '@understudy/platform/egress';
import { type Timer, openVariables, openWebhook, plainVariables } from '@understudy/platform/webhooks';
import type { WorkerContext } from '../feature';
import { compose } from './compose';
import type { WebhookSender } from './sender';
import type { Claim, DeliveryStore, Outcome } from './delivery-store';
import { AttemptFailed } from './attempt-failed';

/** How long a webhook waits for the answer to the one before it, so that a prompt receiver sees them in order. */
const PATIENCE_MS = 250;

/** The way of one attempt: claim, send, start the next webhook's delay, record, plan the retry. */
export class Dispatcher {
  constructor(
    private readonly context: WorkerContext,
    private readonly store: DeliveryStore,
    private readonly sender: WebhookSender,
    private readonly plan: (timer: Timer) => void,
  ) {}

  async dispatch(timer: Timer): Promise<void> {
    const claim = await this.store.claim(timer);
    if (!claim) return;
    const { id, orgId, turn, next } = claim;

    let beganAtMs = Date.now();
    const attempted = claim.cancelled ? undefined : this.attempt(claim, () => (beganAtMs = Date.now()));
    if (next) {
      await Promise.race([attempted, sleep(PATIENCE_MS)]);
      this.plan({ id: next.id, orgId, turn: 0, dueAtMs: beganAtMs + next.delayMs });
    }

    const outcome = await attempted;
    if (!outcome) return;
    await this.store.record(claim, outcome);
    if (outcome.retryAtMs !== undefined) {
      this.plan({ id, orgId, turn: turn + 1, dueAtMs: outcome.retryAtMs });
    }
  }

  private async attempt(claim: Claim, onSent: () => void): Promise<Outcome> {
    if (claim.collectionDeleted) return { state: 'cancelled' };
    const { secrets, config } = this.context;
    const at = Date.now();
    let status: number | null = null;
    let url: string | undefined;
    let retryDelayMs: number | undefined;
    try {
      const outgoing = openWebhook(claim.sealedLetter, secrets);
      url = new WebhookUrl(outgoing.url).show(plainVariables(claim.variablesNow));
      retryDelayMs = outgoing.retryDelaysMs[claim.failures];
      const tls = await this.tlsOptionsFor(claim);
      status = await this.sender.send(
        compose(claim, outgoing, secrets, config.limits.bodyBytes),
        { id: claim.collectionId, tls },
        onSent,
      );
      if (status < 200 || status > 299)
        throw new AttemptFailed(`The receiver answered ${status}, and only 2xx counts.`);
      return { state: 'delivered', url, attempt: { at, status, durationMs: Date.now() - at, error: null } };
    } catch (error) {
      const { message, final } = this.explain(claim, error);
      const attempt = { at, status, durationMs: Date.now() - at, error: message };
      if (final || retryDelayMs === undefined) return { state: 'failed', url, attempt };
      return { state: 'retrying', url, attempt, retryAtMs: Date.now() + retryDelayMs };
    }
  }

  private async tlsOptionsFor(claim: Claim): Promise<TlsOptions> {
    const settings = settingsSchema.parse(JSON.parse(claim.settings));
    const names = settings.clientCertificate;
    const rows = names ? await this.store.variables(claim, [names.certVariable, names.keyVariable]) : [];
    return tlsOptionsOf(settings, openVariables(rows, this.context.secrets));
  }

  private explain({ id }: Claim, error: unknown): AttemptFailed {
    if (error instanceof AttemptFailed) return error;
    if (error instanceof Refusal) return new AttemptFailed(error.message, { final: true });
    this.context.log.error({ err: error, deliveryId: id }, 'a webhook could not be sent');
    return new AttemptFailed("Understudy failed. The worker's log has the cause.");
  }
}
