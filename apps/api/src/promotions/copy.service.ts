import { Injectable } from '@nestjs/common';
import { type Collection, type CopyRequest, isPromotable } from '@understudy/core/api';
import type { CollectionScope } from '../access/scopes';
import { Changes, type CollectionChange, holdStill } from '../changes/changes';
import { insertCollection } from '../collections/insert-collection';
import { presentCollection } from '../collections/present-collection';
import { EnvironmentsService } from '../environments/environments.service';
import { carryFiles } from '../files/carry-files';
import { copyRules } from '../rules/carry-rules';
import { RuleAdmission } from '../rules/rule-admission';
import { Runtime } from '../runtime';
import { admitRules } from './admit-rules';
import { readContents } from './read-contents';

@Injectable()
export class CopyService {
  constructor(
    private readonly runtime: Runtime,
    private readonly changes: Changes,
    private readonly environments: EnvironmentsService,
    private readonly admission: RuleAdmission,
  ) {}

  async copy(source: CollectionScope, wanted: CopyRequest): Promise<Collection> {
    await this.environments.requireVisible(source, wanted.environmentId);
    return this.changes.toOrg(source, async ({ tx, record, affects }) => {
      const { name, targetUrl, settings } = await holdStill(tx, source);
      const contents = await readContents(tx, source);
      const collection = await insertCollection(
        tx,
        source,
        { name, targetUrl, settings, ...wanted },
        this.runtime,
      );
      const change: CollectionChange = {
        tx,
        scope: { ...source, collectionId: collection.id },
        collection,
        revision: collection.revision,
        record: (note) => record({ ...note, collection }),
      };

      // First, since a gRPC rule is checked against the definitions among them.
      await carryFiles(
        change,
        source,
        contents.files.map(({ path }) => path),
      );
      const rules = contents.rules.filter(isPromotable);
      await admitRules(this.admission, change, rules, rules.filter(({ isDefault }) => !isDefault).length);
      await copyRules(change, rules);
      // The original goes unnamed, as it may be in a development environment.
      await change.record({
        action: 'collection.copied',
        targetId: collection.id,
        details: { name: collection.name },
      });
      affects(collection.subdomain);
      return presentCollection(source, collection, this.runtime);
    });
  }
}
