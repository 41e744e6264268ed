import { Injectable } from '@nestjs/common';
import {
  type Problem,
  type RuleDefinition,
  type PositionedOutline,
  ShadowIndex,
  futileIn,
  inspectRule,
  readOutline,
} from '@understudy/core';
import type { CreatedRules, Rule } from '@understudy/core/api';
import { LRUCache } from 'lru-cache';
import type { CollectionScope } from '../access/scopes';
import { Database } from '../database/database';
import { invalid } from '../http/refusals';
import { Runtime } from '../runtime';
import { placeInRules } from '../traffic/sessions/session-rules';

/** Of a larger save, only so many rules are looked at again for warnings. */
const MAX_EXAMINED = 200;
/** A longer outline is a recording's, which hides nothing. */
const MAX_OUTLINE_BYTES = 4096;
const MAX_CACHED_RULES = 100_000;

interface Known {
  revision: number;
  index: ShadowIndex;
}

/** Finds what is legal in rules that have been saved, but surely not meant. */
@Injectable()
export class RuleWarnings {
  /** A save must not take longer as its collection grows, so only the rules that have changed are read again. */
  private readonly known = new LRUCache<string, Known>({ max: 200, maxSize: MAX_CACHED_RULES });

  constructor(
    private readonly db: Database,
    private readonly runtime: Runtime,
  ) {}

  async onRule(scope: CollectionScope, rule: Rule): Promise<Rule> {
    return (await this.onRules(scope, [rule])).items[0] ?? rule;
  }

  async onRules(scope: CollectionScope, rules: Rule[]): Promise<CreatedRules> {
    // In a test's own session, a later rule is meant to hide an earlier one.
    const index = rules.some(({ scratch, match }) => !scratch && match.session === undefined)
      ? await this.indexOf(scope)
      : undefined;
    const items = rules.map((rule, at) => {
      const warnings =
        at < MAX_EXAMINED ? [...this.within(rule), ...(index?.warningsFor(rule.id) ?? [])] : [];
      return { ...rule, ...ifAny(warnings) };
    });
    return { items, ...ifAny(items.flatMap(({ warnings = [] }, at) => placed(warnings, placeInRules(at)))) };
  }

  /** For rules that are seen together, as those of a document are. Their ids are their places in it. */
  among(
    rules: (Omit<PositionedOutline, 'outline'> & { definition: RuleDefinition })[],
    chosen: number[],
    placeOf: (at: number) => string,
  ): Problem[] {
    const index = new ShadowIndex();
    for (const { definition, ...rule } of rules)
      index.set(rule.id, definition.match.path, () => ({ ...rule, outline: definition }));
    return chosen.slice(0, MAX_EXAMINED).flatMap((at) => {
      const rule = rules[at];
      return rule
        ? placed([...this.within(rule.definition), ...index.warningsFor(rule.id)], placeOf(at))
        : [];
    });
  }

  within(definition: RuleDefinition): Problem[] {
    return inspectRule(definition, { limits: this.runtime.config.limits, secretVariables: new Set() })
      .warnings;
  }

  private async indexOf({ collectionId }: CollectionScope): Promise<ShadowIndex> {
    const known = this.known.get(collectionId) ?? { revision: -1, index: new ShadowIndex() };
    const rows = await this.db.rows<
      Omit<PositionedOutline, 'outline'> & { revision: number; outline: string | null }
    >(
      `SELECT id, revision, "isDefault", position,
         CASE WHEN "deletedAt" IS NULL AND octet_length(outline) <= ${MAX_OUTLINE_BYTES} THEN outline END AS outline
       FROM rule WHERE "collectionId" = $1 AND revision > $2`,
      [collectionId, known.revision],
    );
    // Another save may have read newer rows meanwhile.
    const since = known.revision;
    for (const { revision, outline, ...rule } of rows.filter((row) => row.revision > since)) {
      known.revision = Math.max(known.revision, revision);
      if (outline === null) known.index.delete(rule.id);
      else
        known.index.set(rule.id, /"path":"([^"\\]*)/.exec(outline)?.[1], () => ({
          ...rule,
          outline: readOutline(outline),
        }));
    }
    this.known.set(collectionId, known, { size: known.index.size + 1 });
    return known.index;
  }
}

export function ifAny(warnings: Problem[]): { warnings?: Problem[] } {
  return warnings.length > 0 ? { warnings } : {};
}

export function placed(problems: Problem[], place: string): Problem[] {
  return problems.map(({ path, message }) => ({ path: place + path, message }));
}

/** Refuses what can never match, unless the rule had it `before`. */
export function requireNotFutile(
  rules: readonly Pick<RuleDefinition, 'match'>[],
  placeOf: (at: number) => string = () => '',
  before?: RuleDefinition,
): void {
  const stored = before ? futileIn(before.match).map(({ path, message }) => path + message) : [];
  const problems = rules.flatMap(({ match }, at) =>
    placed(
      futileIn(match).filter(({ path, message }) => !stored.includes(path + message)),
      placeOf(at),
    ),
  );
  if (problems.length > 0) throw invalid(problems);
}
