import { Controller } from '@nestjs/common';
import { Refusal, ruleDefinitionSchema } from '@understudy/core';
import {
  type FlatRule,
  type FlatRules,
  type FlatSuccess,
  type Rule,
  flatRoutes,
  ruleRoutes,
} from '@understudy/core/api';
import type { CollectionScope } from '../../access/scopes';
import { type Call, Handles } from '../../http/handles';
import { validate } from '../../http/validate';
import { NewRulesService } from '../../rules/new-rules.service';
import { RuleOrderService } from '../../rules/rule-order.service';
import { RulesService } from '../../rules/rules.service';
import { flatNotFound, flatRule, nativeRule, numberFromZero, orNotFound } from './translate';

@Controller()
export class FlatRulesController {
  constructor(
    private readonly rules: RulesService,
    private readonly newRules: NewRulesService,
    private readonly order: RuleOrderService,
  ) {}

  @Handles(flatRoutes.rules)
  async list({ scope }: Call<typeof flatRoutes.rules>): Promise<FlatRules> {
    return { rules: await this.all(scope) };
  }

  @Handles(flatRoutes.enabledRules)
  async listEnabled({ scope }: Call<typeof flatRoutes.enabledRules>): Promise<FlatRules> {
    return { rules: (await this.all(scope)).filter(({ enabled }) => enabled) };
  }

  @Handles(flatRoutes.createRule)
  async create({ scope, body }: Call<typeof flatRoutes.createRule>): Promise<FlatRule> {
    const definition = validate(ruleDefinitionSchema, { priority: 0, ...nativeRule(body) });
    return flatRule(await this.newRules.create(scope, definition));
  }

  @Handles(flatRoutes.reorderRules)
  async reorder({ scope, body }: Call<typeof flatRoutes.reorderRules>): Promise<FlatRules> {
    if (!Array.isArray(body?.orderedIds))
      throw new Refusal('VALIDATION_FAILED', 'orderedIds must be an array');
    await this.order.reorder(scope, validate(ruleRoutes.reorder.body, body).orderedIds, numberFromZero);
    return { rules: await this.all(scope) };
  }

  @Handles(flatRoutes.rule)
  async get({ scope, params }: Call<typeof flatRoutes.rule>): Promise<FlatRule> {
    return flatRule(await this.listed(scope, params.id));
  }

  @Handles(flatRoutes.updateRule)
  async update({ scope, params, body }: Call<typeof flatRoutes.updateRule>): Promise<FlatRule> {
    const { id } = await this.listed(scope, params.id);
    const patch = validate(ruleRoutes.update.body, nativeRule(body));
    return flatRule(await orNotFound('Rule', this.rules.update(scope, id, patch)));
  }

  @Handles(flatRoutes.toggleRule)
  async toggle({ scope, params }: Call<typeof flatRoutes.toggleRule>): Promise<FlatRule> {
    const { id } = await this.listed(scope, params.id);
    return flatRule(await orNotFound('Rule', this.rules.toggle(scope, id)));
  }

  @Handles(flatRoutes.deleteRule)
  async delete({ scope, params }: Call<typeof flatRoutes.deleteRule>): Promise<FlatSuccess> {
    const { id } = await this.listed(scope, params.id);
    await orNotFound('Rule', this.rules.delete(scope, id));
    return { success: true };
  }

  private async all(scope: CollectionScope): Promise<FlatRule[]> {
    const rules = await this.order.all(scope);
    if (rules) return rules.filter(({ isDefault }) => !isDefault).map(flatRule);
    throw new Refusal(
      'BODY_TOO_LARGE',
      'The rules are too large for one reply. List them in pages under /api/v1.',
    );
  }

  /** Here there is no default rule. */
  private async listed(scope: CollectionScope, id: string): Promise<Rule> {
    const rule = await orNotFound('Rule', this.rules.get(scope, id));
    if (rule.isDefault) throw flatNotFound('Rule');
    return rule;
  }
}
