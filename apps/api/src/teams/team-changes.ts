import { Injectable } from '@nestjs/common';
import type { OrgScope } from '../access/scopes';
import { Changes, type OrgChange } from '../changes/changes';

/** Changes to who may do what. They take turns, so each sees the roles and the counts that the last one left. */
@Injectable()
export class TeamChanges {
  constructor(private readonly changes: Changes) {}

  make<Result>(scope: OrgScope, work: (change: OrgChange) => Promise<Result>): Promise<Result> {
    return this.changes.toOrg(scope, work, { exclusive: true });
  }
}
