import { Readable } from 'node:stream';
import { Injectable, StreamableFile } from '@nestjs/common';
import type { TrafficFilters } from '@understudy/core/api';
import { version } from '../../../../../package.json';
import type { CollectionScope } from '../../access/scopes';
import { Propagation } from '../../changes/propagation';
import { Database } from '../../database/database';
import { type Selection, select } from '../filters';
import { withBodies } from '../read-bodies';
import { scanEntries } from '../read-entries';
import { harEntry } from './har-entry';

@Injectable()
export class HarService {
  constructor(
    private readonly db: Database,
    private readonly propagation: Propagation,
  ) {}

  async export(scope: CollectionScope, filters: TrafficFilters): Promise<StreamableFile> {
    await this.propagation.collectTraffic(scope);
    const pieces = this.pieces(scope, await select(this.db, scope, filters));
    return new StreamableFile(Readable.from(pieces, { objectMode: false }), {
      type: 'application/json',
      disposition: 'attachment; filename="traffic.har"',
    });
  }

  private async *pieces(scope: CollectionScope, { condition, dropped }: Selection): AsyncGenerator<string> {
    const creator = JSON.stringify({ name: 'Understudy', version });
    yield `{"log":{"version":"1.2","creator":${creator},"_dropped":${dropped},"entries":[`;
    let separator = '\n';
    for await (const entries of scanEntries(this.db, scope, condition)) {
      for await (const [entry, bodies] of withBodies(this.db, scope, entries)) {
        yield separator + JSON.stringify(harEntry(entry, bodies));
        separator = ',\n';
      }
    }
    yield '\n]}}\n';
  }
}
