import { Injectable } from '@nestjs/common';
import { loginEnded } from '../access/logins';
import type { OrgScope } from '../access/scopes';
import { Changes, type OrgChange } from '../changes/changes';

/** Changes to who may do what. They take turns, so each sees the roles and the counts that the last one left. */
@Injectable()
export class TeamChanges {
  constructor(private readonly changes: Changes) {}

  make<Result>(scope: OrgScope, work: (change: OrgChange) => Promise<Result>): Promise<Result> {
    const whileLoggedIn = async (change: OrgChange): Promise<Result> => {
      // A request is admitted before its body arrives. What it grants here would outlast the login.
      const { loginHash: tokenHash } = scope;
      if (tokenHash && (await change.tx.login.count({ where: { tokenHash } })) === 0) throw loginEnded();
      return work(change);
    };
    return this.changes.toOrg(scope, whileLoggedIn, { exclusive: true });
  }
}
