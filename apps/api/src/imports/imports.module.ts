import { Module } from '@nestjs/common';
import { FileReaders } from './file-readers';
import { ImportsController } from './imports.controller';
import { ImportsService } from './imports.service';

@Module({ controllers: [ImportsController], providers: [FileReaders, ImportsService] })
export class ImportsModule {}
