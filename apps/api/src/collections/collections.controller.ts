import { Controller } from '@nestjs/common';
import { type Collection, type Page, collectionRoutes } from '@understudy/core/api';
import { type Call, Handles } from '../http/handles';
import { CollectionsService } from './collections.service';

@Controller()
export class CollectionsController {
  constructor(private readonly collections: CollectionsService) {}

  @Handles(collectionRoutes.list)
  list({ scope, query }: Call<typeof collectionRoutes.list>): Promise<Page<Collection>> {
    return this.collections.list(scope, query);
  }

  @Handles(collectionRoutes.create)
  create({ scope, body }: Call<typeof collectionRoutes.create>): Promise<Collection> {
    return this.collections.create(scope, body);
  }

  @Handles(collectionRoutes.get)
  get({ scope }: Call<typeof collectionRoutes.get>): Collection {
    return this.collections.get(scope);
  }

  @Handles(collectionRoutes.update)
  update({ scope, body }: Call<typeof collectionRoutes.update>): Promise<Collection> {
    return this.collections.update(scope, body);
  }

  @Handles(collectionRoutes.rotateKey)
  rotateKey({ scope }: Call<typeof collectionRoutes.rotateKey>): Promise<Collection> {
    return this.collections.rotateKey(scope);
  }

  @Handles(collectionRoutes.delete)
  delete({ scope }: Call<typeof collectionRoutes.delete>): Promise<void> {
    return this.collections.delete(scope);
  }

  @Handles(collectionRoutes.restore)
  restore({ scope }: Call<typeof collectionRoutes.restore>): Promise<Collection> {
    return this.collections.restore(scope);
  }
}
