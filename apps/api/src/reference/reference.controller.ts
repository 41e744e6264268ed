import { Controller, type StreamableFile } from '@nestjs/common';
import { instanceRoutes, routes } from '@understudy/core/api';
import { type Call, Handles } from '../http/handles';
import { openApiDocument } from './open-api';
import { referenceAsset, referencePage, referenceRoutes } from './reference-page';

@Controller()
export class ReferenceController {
  private document: Record<string, unknown> | undefined;

  @Handles(instanceRoutes.openApi)
  openApi(): Record<string, unknown> {
    return (this.document ??= openApiDocument(routes));
  }

  @Handles(referenceRoutes.page)
  page(): StreamableFile {
    return referencePage();
  }

  @Handles(referenceRoutes.asset)
  asset({ params }: Call<typeof referenceRoutes.asset>): StreamableFile {
    return referenceAsset(params.asset);
  }
}
