import { Module } from '@nestjs/common';
import { DocumentsService } from './documents/documents.service';
import { RecordingsController } from './recordings.controller';

@Module({ controllers: [RecordingsController], providers: [DocumentsService] })
export class RecordingsModule {}
