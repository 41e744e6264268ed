import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';

const MAX_ATTEMPTS = 3;
const BACKOFF_MS = 100;

export interface Charge {
  id: string;
  status: 'pending' | 'succeeded' | 'failed';
}

export interface PaymentsOptions {
  baseUrl: string;
  timeoutMs: number;
}

/** Tries again after a timeout, a broken connection, a 429 or a 5xx. */
export async function createCharge(amount: number, { baseUrl, timeoutMs }: PaymentsOptions): Promise<Charge> {
  // An attempt that timed out may have gone through, so all carry one key and the customer pays once.
  const headers = { 'content-type': 'application/json', 'idempotency-key': randomUUID() };

  for (let attempt = 1; ; attempt++) {
    const response = await fetch(`${baseUrl}/v1/charges`, {
      method: 'POST',
      headers,
      body: JSON.stringify({ amount }),
      signal: AbortSignal.timeout(timeoutMs),
    }).catch(() => undefined);
    if (response?.ok) return response.json() as Promise<Charge>;

    await response?.body?.cancel();
    const isTemporary = !response || response.status === 429 || response.status >= 500;
    if (!isTemporary || attempt === MAX_ATTEMPTS) {
      throw new Error(`The payments API answered ${response?.status ?? 'nothing'}`);
    }
    await sleep(Number(response?.headers.get('retry-after')) * 1000 || BACKOFF_MS * attempt);
  }
}
