import { Controller } from '@nestjs/common';
import { type CollectionDocument, type PushResult, recordingRoutes } from '@understudy/core/api';
import { type Call, Handles } from '../http/handles';
import { DocumentsService } from './documents/documents.service';

@Controller()
export class RecordingsController {
  constructor(private readonly documents: DocumentsService) {}

  @Handles(recordingRoutes.export)
  export({ scope, query }: Call<typeof recordingRoutes.export>): Promise<CollectionDocument> {
    return this.documents.export(scope, query);
  }

  @Handles(recordingRoutes.push)
  push({ scope, body }: Call<typeof recordingRoutes.push>): Promise<PushResult> {
    return this.documents.push(scope, body);
  }
}
