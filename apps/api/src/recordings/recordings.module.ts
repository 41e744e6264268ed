import { Module } from '@nestjs/common';
import { DocumentsService } from './documents/documents.service';
import { DriftService } from './drift/drift.service';
import { RecorderService } from './recorder.service';
import { RecordingsController } from './recordings.controller';

@Module({ controllers: [RecordingsController], providers: [DocumentsService, DriftService, RecorderService] })
export class RecordingsModule {}
