import { allItems } from '@understudy/client';
import { type PromotionResult, type PushReport, countChanges, labelOf } from '@understudy/core/api';
import { CommandError, type RemoteCollection, ask, openCollection, printJson, printable } from '../remote';
import { DIFFERS } from './link';
import { counted, describeReport, summarize } from './print-report';

export interface PromoteOptions {
  collection?: string;
  to: string;
  rule?: string[];
  prune?: true;
  dryRun?: true;
  yes?: true;
  json?: true;
}

/** Gives the exit code. What goes live is what was shown, or nothing. */
export async function promote({
  collection: name,
  to,
  rule,
  prune,
  dryRun,
  yes,
  json,
}: PromoteOptions): Promise<number> {
  const source = await openCollection(name);
  const { api, at } = source;
  const { collection: target, at: atTarget } = await openCollection(to, source);
  const environments = await api.environments.list({ org: atTarget.org });
  const where = `${target.subdomain} (${environments.items.find(({ id }) => id === target.environmentId)?.kind ?? ''})`;

  const choice = { targetCollectionId: target.id, prune, ruleIds: rule && (await pickRules(source, rule)) };
  const preview = await api.promotions.create({ ...at, body: { ...choice, dryRun: true } });
  const report = reportOf(preview);
  const isEmpty = countChanges(report) === 0;
  const asks = !isEmpty && !dryRun && !yes;
  // With --json, standard output holds the result alone, and whoever is asked must still see the question's subject.
  const show = (text: string): void => {
    if (!json) console.log(text);
    else if (asks) console.error(text);
  };
  show(
    isEmpty
      ? `${where} has all of this already.`
      : `${describeReport(report)}\n\nTo ${where}: ${summarize(report)}.`,
  );
  if (preview.onlyInTarget.length > 0) {
    show(
      `It keeps ${counted(preview.onlyInTarget.length, 'rule')} that ${source.collection.subdomain} lacks, unless you add --prune.`,
    );
  }
  if (isEmpty || dryRun) {
    if (json) printJson(preview);
    return 0;
  }

  if (
    asks &&
    !/^y(es)?$/i.test((await ask(`Promote to ${where}? [y/N] `, { instead: 'Add --yes to promote.' })).trim())
  ) {
    console.error('Nothing was promoted.');
    return DIFFERS;
  }
  const { sourceRevision, targetRevision } = preview;
  const result = await api.promotions.create({ ...at, body: { ...choice, sourceRevision, targetRevision } });
  if (json) printJson(result);
  else console.log(`Promoted, as ${result.id ?? ''}.`);
  return 0;
}

function reportOf({ added, changed, removed, files }: PromotionResult): PushReport {
  return {
    added,
    changed,
    removed,
    files: files.map(({ path, from }) => ({ path, change: from ? 'changed' : 'added' })),
  };
}

/** The ids of the rules with these names, keys or ids. */
async function pickRules({ api, at, collection }: RemoteCollection, wanted: string[]): Promise<string[]> {
  const rules = await allItems(api.rules.list, at);
  return wanted.flatMap((given) => {
    const ids = rules
      .filter((rule) => [rule.id, rule.key, labelOf(rule)].includes(given))
      .map(({ id }) => id);
    if (ids.length > 0) return ids;
    throw new CommandError(
      `${collection.subdomain} has no rule with the name, key or id "${printable(given)}".`,
    );
  });
}
