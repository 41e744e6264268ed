import { Injectable } from '@nestjs/common';
import {
  type TrialRequest,
  UNSEEDED,
  explain,
  headerListOf,
  headerValue,
  sessionNameSchema,
  stateKeysOf,
} from '@understudy/core';
import type { Explanation } from '@understudy/core/api';
import type { CollectionScope } from '../access/scopes';
import { Database } from '../database/database';
import { invalid } from '../http/refusals';
import { Runtime } from '../runtime';
import { StateService } from '../state/state.service';
import { readCollection } from '../traffic/sessions/find-session';
import { CompiledRules } from './compiled-rules';

@Injectable()
export class ExplainService {
  constructor(
    private readonly db: Database,
    private readonly runtime: Runtime,
    private readonly compiled: CompiledRules,
    private readonly state: StateService,
  ) {}

  async explain(scope: CollectionScope, request: TrialRequest): Promise<Explanation> {
    const collection = await readCollection(this.db, scope);
    const { targetUrl, activeSession } = collection;
    const session = request.session ?? sessionInHeaders(request) ?? activeSession;
    const { table, ruleOf } = await this.compiled.inSession(scope, collection, session);
    const isStateful = stateKeysOf(table.rules, UNSEEDED).length > 0;
    const { answer, modifiers, nearMisses } = explain(
      table,
      { ...request, session },
      {
        targetUrl,
        nowMs: Date.now(),
        maxJsonDepth: this.runtime.config.limits.jsonDepth,
        snapshot: isStateful ? await this.state.snapshotOf(scope, session) : undefined,
      },
    );
    return {
      rule: (answer && ruleOf(answer.id)) ?? null,
      modifiers: modifiers.flatMap(({ id }) => ruleOf(id) ?? []),
      nearMisses: nearMisses.map(({ rule: { id, name }, ...miss }) => ({ rule: { id, name }, ...miss })),
    };
  }
}

function sessionInHeaders({ headers = {} }: TrialRequest): string | undefined {
  const path = 'headers.x-understudy-session';
  const named = headerValue(headerListOf(headers), 'x-understudy-session');
  const { data, error } = sessionNameSchema.optional().safeParse(named);
  if (error) throw invalid(error.issues.map(({ message }) => ({ path, message })));
  return data;
}
