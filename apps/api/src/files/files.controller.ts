import { Controller, type StreamableFile } from '@nestjs/common';
import { type Page, type StoredFile, fileRoutes } from '@understudy/core/api';
import { download } from '../http/downloads';
import { type Call, Handles } from '../http/handles';
import { FilesService } from './files.service';

@Controller()
export class FilesController {
  constructor(private readonly files: FilesService) {}

  @Handles(fileRoutes.list)
  list({ scope, query }: Call<typeof fileRoutes.list>): Promise<Page<StoredFile>> {
    return this.files.list(scope, query);
  }

  @Handles(fileRoutes.get)
  async get({ scope, params }: Call<typeof fileRoutes.get>): Promise<StreamableFile> {
    return download(params.path, await this.files.read(scope, params.path));
  }

  @Handles(fileRoutes.set)
  set({ scope, params, body }: Call<typeof fileRoutes.set>): Promise<StoredFile> {
    return this.files.set(scope, params.path, body);
  }

  @Handles(fileRoutes.delete)
  delete({ scope, params }: Call<typeof fileRoutes.delete>): Promise<void> {
    return this.files.delete(scope, params.path);
  }
}
