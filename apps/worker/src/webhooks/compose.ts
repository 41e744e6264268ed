import { unescape } from 'node:querystring';
import {
  type HeaderList,
  type WebhookRequest,
  WebhookUrl,
  encodingUnder,
  renderWebhook,
  withHeaders,
} from '@understudy/core';
import type { SecretBox } from '@understudy/platform/secrets';
import { HOPS_HEADER, openVariables, plainVariables } from '@understudy/platform/webhooks';
import type { Claim } from './delivery-store';
import { AttemptFailed } from './attempt-failed';
import type { Outgoing } from './sender';
import { SIGNERS } from './signatures';

/** The request for one attempt. Its message is the first attempt's; its URL and signature are today's. */
export function compose(
  claim: Claim,
  outgoing: WebhookRequest,
  secrets: SecretBox,
  maxLength: number,
): Outgoing {
  const variables = openVariables(claim.variablesNow, secrets);
  const verdict = new WebhookUrl(outgoing.url).judge(
    variables,
    plainVariables(claim.variablesNow),
    claim.allowlist,
  );
  if (verdict.kind !== 'allowed')
    throw new AttemptFailed(verdict.complaint, { final: verdict.kind === 'refused' });
  const { url } = verdict;

  const message = renderWebhook(outgoing, {
    atMs: claim.postmarkedAt.getTime(),
    variables: openVariables(claim.variables, secrets),
    maxLength,
  });
  const charset = encodingUnder(message.headers, [message.body]);
  const body = Buffer.from(charset?.encode(message.body) ?? message.body);
  const defaults = ['Host', url.host, 'User-Agent', 'Understudy', ...basicAuthorization(url)];
  const own = [
    ...['webhook-id', claim.id],
    ...[HOPS_HEADER, String(outgoing.hops + 1)],
    ...(body.length === 0 && ['GET', 'HEAD'].includes(outgoing.method)
      ? []
      : ['Content-Length', `${body.length}`]),
    ...sign(outgoing, variables, claim.id, body),
  ];
  return {
    url,
    method: outgoing.method,
    headers: withHeaders(withHeaders(defaults, charset?.headers ?? message.headers), own),
    body,
  };
}

function basicAuthorization({ username, password }: URL): HeaderList {
  if (!username && !password) return [];
  return ['Authorization', `Basic ${Buffer.from(unescape(`${username}:${password}`)).toString('base64')}`];
}

function sign(
  { signature }: WebhookRequest,
  variables: Map<string, string>,
  id: string,
  body: Buffer,
): HeaderList {
  if (!signature) return [];
  const secret = variables.get(signature.variable);
  if (!secret) {
    throw new AttemptFailed(
      `The signature needs the variable "${signature.variable}". Set it in the collection.`,
    );
  }
  return SIGNERS[signature.scheme](secret, { id, unixSeconds: Math.floor(Date.now() / 1000), body });
}
