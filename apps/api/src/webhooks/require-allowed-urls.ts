import { type Need, Refusal, WebhookUrl } from '@understudy/core';
import type { SecretBox } from '@understudy/platform/secrets';
import { openVariables, plainVariables } from '@understudy/platform/webhooks';
import { within } from '../access/scopes';
import type { CollectionChange } from '../changes/changes';
import { invalid } from '../http/refusals';

/** A URL whose host waits for a variable's value passes here; each attempt judges it again. */
export async function requireAllowedUrls(
  { tx, scope }: Pick<CollectionChange, 'tx' | 'scope'>,
  needs: Need[],
  secrets: SecretBox,
): Promise<void> {
  const urls = needs
    .filter(({ kind }) => kind === 'webhookUrl')
    .map(({ name, path }) => ({ url: new WebhookUrl(name), path }));
  if (urls.length === 0) return;

  const names = new Set(urls.flatMap(({ url }) => url.variableNames));
  const rows = (await tx.variable.findMany({ where: within(scope) })).filter(({ name }) => names.has(name));
  const [all, plain] = [openVariables(rows, secrets), plainVariables(rows)];
  const entries = await tx.allowlistEntry.findMany({ where: { orgId: scope.orgId } });
  const allowlist = entries.map(({ pattern }) => pattern);

  const problems = urls.flatMap(({ url, path }) => {
    const verdict = url.judge(all, plain, allowlist);
    return verdict.kind === 'refused' ? { path, message: verdict.complaint } : [];
  });
  if (problems.length === 0) return;
  const { message, details } = invalid(problems);
  throw new Refusal('WEBHOOK_URL_NOT_ALLOWED', message, { details });
}
