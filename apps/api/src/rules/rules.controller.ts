import { Controller } from '@nestjs/common';
import {
  type CreatedRules,
  type Page,
  type Reordered,
  type Rule,
  type RuleVersion,
  ruleRoutes,
} from '@understudy/core/api';
import { type Call, Handles } from '../http/handles';
import { NewRulesService } from './new-rules.service';
import { RuleOrderService } from './rule-order.service';
import { RuleVersionsService } from './rule-versions.service';
import { RulesService } from './rules.service';
import { RuleWarnings } from './rule-warnings';

@Controller()
export class RulesController {
  constructor(
    private readonly rules: RulesService,
    private readonly newRules: NewRulesService,
    private readonly order: RuleOrderService,
    private readonly history: RuleVersionsService,
    private readonly warnings: RuleWarnings,
  ) {}

  @Handles(ruleRoutes.list)
  list({ scope, query }: Call<typeof ruleRoutes.list>): Promise<Page<Rule>> {
    return this.order.list(scope, query);
  }

  @Handles(ruleRoutes.create)
  async create({ scope, body }: Call<typeof ruleRoutes.create>): Promise<Rule> {
    return this.warnings.onRule(scope, await this.newRules.create(scope, body));
  }

  @Handles(ruleRoutes.bulk)
  async bulk({ scope, body }: Call<typeof ruleRoutes.bulk>): Promise<CreatedRules> {
    return this.warnings.onRules(scope, (await this.newRules.createMany(scope, body.rules)).items);
  }

  @Handles(ruleRoutes.reorder)
  reorder({ scope, body }: Call<typeof ruleRoutes.reorder>): Promise<Reordered> {
    return this.order.reorder(scope, body.orderedIds);
  }

  @Handles(ruleRoutes.get)
  get({ scope, params }: Call<typeof ruleRoutes.get>): Promise<Rule> {
    return this.rules.get(scope, params.id);
  }

  @Handles(ruleRoutes.update)
  async update({ scope, params, body }: Call<typeof ruleRoutes.update>): Promise<Rule> {
    return this.warnings.onRule(scope, await this.rules.update(scope, params.id, body));
  }

  @Handles(ruleRoutes.delete)
  delete({ scope, params }: Call<typeof ruleRoutes.delete>): Promise<void> {
    return this.rules.delete(scope, params.id);
  }

  @Handles(ruleRoutes.restore)
  async restore({ scope, params }: Call<typeof ruleRoutes.restore>): Promise<Rule> {
    return this.warnings.onRule(scope, await this.rules.restore(scope, params.id));
  }

  @Handles(ruleRoutes.versions)
  versions({ scope, params, query }: Call<typeof ruleRoutes.versions>): Promise<Page<RuleVersion>> {
    return this.history.list(scope, params.id, query);
  }

  @Handles(ruleRoutes.rollback)
  async rollback({ scope, params, body }: Call<typeof ruleRoutes.rollback>): Promise<Rule> {
    return this.warnings.onRule(scope, await this.history.rollBack(scope, params.id, body));
  }
}
