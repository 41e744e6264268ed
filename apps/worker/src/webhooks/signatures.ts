import { createHmac } from 'node:crypto';
import type { HeaderList, SignatureScheme } from '@understudy/core';
import { AttemptFailed } from './attempt-failed';

interface Signed {
  id: string;
  unixSeconds: number;
  body: Buffer;
}

function hmac(key: string | Buffer, prefix: string, body: Buffer): Buffer {
  return createHmac('sha256', key).update(prefix).update(body).digest();
}

export const SIGNERS: Record<SignatureScheme, (secret: string, signed: Signed) => HeaderList> = {
  standard(secret, { id, unixSeconds, body }) {
    const encoded = secret.replace(/^whsec_/, '');
    if (!/^[A-Za-z\d+/]{2,}={0,2}$/.test(encoded)) {
      throw new AttemptFailed('A Standard Webhooks secret is base64, with or without "whsec_" before it.');
    }
    const signature = hmac(Buffer.from(encoded, 'base64'), `${id}.${unixSeconds}.`, body).toString('base64');
    return ['webhook-timestamp', String(unixSeconds), 'webhook-signature', `v1,${signature}`];
  },
  stripe: (secret, { unixSeconds, body }) => [
    'Stripe-Signature',
    `t=${unixSeconds},v1=${hmac(secret, `${unixSeconds}.`, body).toString('hex')}`,
  ],
  github: (secret, { body }) => ['X-Hub-Signature-256', `sha256=${hmac(secret, '', body).toString('hex')}`],
};
