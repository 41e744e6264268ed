import { Controller } from '@nestjs/common';
import {
  type CollectionDocument,
  type DriftReport,
  type PushResult,
  type RecordedCassette,
  type RecordedRules,
  recordingRoutes,
} from '@understudy/core/api';
import { type Call, Handles } from '../http/handles';
import { DocumentsService } from './documents/documents.service';
import { DriftService } from './drift/drift.service';
import { RecorderService } from './recorder.service';

@Controller()
export class RecordingsController {
  constructor(
    private readonly documents: DocumentsService,
    private readonly drifts: DriftService,
    private readonly recorder: RecorderService,
  ) {}

  @Handles(recordingRoutes.toRules)
  async toRules({ scope, body, madeNothing }: Call<typeof recordingRoutes.toRules>): Promise<RecordedRules> {
    const recorded = await this.recorder.toRules(scope, body);
    if (body.dryRun) madeNothing();
    return recorded;
  }

  @Handles(recordingRoutes.toCassette)
  toCassette({ scope, body }: Call<typeof recordingRoutes.toCassette>): Promise<RecordedCassette> {
    return this.recorder.toCassette(scope, body);
  }

  @Handles(recordingRoutes.drift)
  drift({ scope, body }: Call<typeof recordingRoutes.drift>): Promise<DriftReport> {
    return this.drifts.check(scope, body);
  }

  @Handles(recordingRoutes.export)
  export({ scope, query }: Call<typeof recordingRoutes.export>): Promise<CollectionDocument> {
    return this.documents.export(scope, query);
  }

  @Handles(recordingRoutes.push)
  push({ scope, body }: Call<typeof recordingRoutes.push>): Promise<PushResult> {
    return this.documents.push(scope, body);
  }
}
