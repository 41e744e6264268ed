import { Injectable } from '@nestjs/common';
import {
  DEFINITION_FILES,
  type Need,
  type Problem,
  Refusal,
  type RuleDefinition,
  type Services,
  checkRule,
  inspectRule,
  isModifier,
  readRule,
} from '@understudy/core';
import { within } from '../access/scopes';
import type { CollectionChange } from '../changes/changes';
import { CollectionServices } from '../files/collection-services';
import { invalid } from '../http/refusals';
import { Runtime } from '../runtime';
import { requireAllowedUrls } from '../webhooks/require-allowed-urls';
import { nextPosition } from './write-rules';

/** What must hold before a rule goes live, whichever way it arrives. */
@Injectable()
export class RuleAdmission {
  constructor(
    private readonly runtime: Runtime,
    private readonly services: CollectionServices,
  ) {}

  /** `placeOf` says where a definition stands in the request, for the paths of its problems. Gives the indexes of those that use a secret. */
  async requireSound(
    { tx, scope }: Pick<CollectionChange, 'tx' | 'scope'>,
    definitions: RuleDefinition[],
    placeOf: (index: number) => string = () => '',
  ): Promise<{ usingSecrets: Set<number> }> {
    const inspect = (
      secretVariables: Set<string>,
      services?: Services | null,
    ): { problems: Problem[]; needs: (Need & { at: number })[] } => {
      const checks = { limits: this.runtime.config.limits, secretVariables, services };
      const found = definitions.map((definition) => inspectRule(definition, checks));
      return {
        problems: found.flatMap(({ problems }, at) =>
          problems.map(({ path, message }) => ({ path: placeOf(at) + path, message })),
        ),
        needs: found.flatMap(({ needs }, at) =>
          needs.map((need) => ({ ...need, path: placeOf(at) + need.path, at })),
        ),
      };
    };
    // Most rules use no variable, and are checked without asking which are secret.
    const first = inspect(new Set());
    const variables = first.needs.filter(({ kind }) => kind === 'variable');
    const rows =
      variables.length === 0
        ? []
        : await tx.variable.findMany({ where: { ...within(scope), secret: true }, select: { name: true } });
    const secrets = new Set(rows.map(({ name }) => name));
    const usingSecrets = new Set(variables.filter(({ name }) => secrets.has(name)).map(({ at }) => at));
    const isRpc = first.needs.some(({ name }) => name === DEFINITION_FILES);
    const services = isRpc ? ((await this.services.of(tx, scope.collectionId)) ?? null) : undefined;
    const { problems, needs } = usingSecrets.size === 0 && !isRpc ? first : inspect(secrets, services);
    if (problems.length > 0) throw invalid(problems);
    await requireAllowedUrls({ tx, scope }, needs, this.runtime.secrets);
    return { usingSecrets };
  }

  async requireRoom(change: CollectionChange, adding: number): Promise<void> {
    const limit = this.runtime.config.limits.rules;
    // No more rules are live than were ever made, which spares most saves the count.
    const everMade = (await nextPosition(change)) - 1;
    if (everMade + adding <= limit) return;
    const live = await change.tx.rule.count({
      where: { ...within(change.scope), isDefault: false, deletedAt: null },
    });
    if (live + adding > limit) {
      throw new Refusal(
        'CONFLICT',
        `A collection holds at most ${limit} rules (UNDERSTUDY_MAX_RULES). This one has ${live}, with no room for ${adding} more.`,
      );
    }
  }

  /** Before a variable turns secret: a rule that sends it to callers could not have been saved afterwards. */
  async requireNoneReveals({ tx, scope }: CollectionChange, variable: string): Promise<void> {
    const { limits } = this.runtime.config;
    const problemCount = (rule: RuleDefinition, secrets: string[]): number =>
      checkRule(rule, { limits, secretVariables: new Set(secrets) }).length;
    const AND = [{ config: { contains: 'var' } }, { config: { contains: variable } }];
    const select = { id: true, outline: true, config: true };
    const suspects = [
      ...(await tx.rule.findMany({ where: { ...within(scope), deletedAt: null, AND }, select })),
      ...(await tx.scratchRule.findMany({ where: { session: within(scope), AND }, select })),
    ];
    for (const row of suspects) {
      const rule = readRule(row);
      if (problemCount(rule, [variable]) > problemCount(rule, [])) {
        throw new Refusal(
          'CONFLICT',
          `"${variable}" cannot be secret while the rule ${row.id} sends it to callers. Change that rule first.`,
        );
      }
    }
  }

  /** For the audit of a variable that turns secret, as these rules were saved with no entry of their own. */
  async sessionsWithScratchRulesUsing({ tx, scope }: CollectionChange, variable: string): Promise<string[]> {
    const checks = { limits: this.runtime.config.limits, secretVariables: new Set<string>() };
    const rows = await tx.scratchRule.findMany({
      where: { session: within(scope), config: { contains: variable } },
      select: { outline: true, config: true },
    });
    const using = rows
      .map(readRule)
      .filter((rule) =>
        inspectRule(rule, checks).needs.some(({ kind, name }) => kind === 'variable' && name === variable),
      );
    return [...new Set(using.flatMap(({ match }) => match.session ?? []))];
  }
}

export function requireFitAsDefault(definition: RuleDefinition): void {
  const { match, action, probability = 1, times, scenario } = definition;
  if (Object.keys(match).length > 0) {
    throw new Refusal(
      'CONFLICT',
      'The default rule matches everything, so its match stays {}. Add a rule of your own.',
    );
  }
  if (probability < 1 || times !== undefined || scenario?.state !== undefined) {
    throw new Refusal(
      'CONFLICT',
      'The default rule matches every time, so it has no probability, times or scenario.state. Add a rule of your own.',
    );
  }
  if (isModifier(action)) {
    throw new Refusal(
      'CONFLICT',
      `The default rule must answer, and "${action}" does not. Add a rule of your own.`,
    );
  }
}
