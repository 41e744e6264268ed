import { Controller } from '@nestjs/common';
import {
  type Collection,
  type Page,
  type Promotion,
  type PromotionDetail,
  type PromotionResult,
  promotionRoutes,
} from '@understudy/core/api';
import { type Call, Handles } from '../http/handles';
import { CopyService } from './copy.service';
import { PromotionHistoryService } from './promotion-history.service';
import { PromotionsService } from './promotions.service';
import { RevertService } from './revert.service';

@Controller()
export class PromotionsController {
  constructor(
    private readonly copies: CopyService,
    private readonly promotions: PromotionsService,
    private readonly history: PromotionHistoryService,
    private readonly reverts: RevertService,
  ) {}

  @Handles(promotionRoutes.copy)
  copy({ scope, body }: Call<typeof promotionRoutes.copy>): Promise<Collection> {
    return this.copies.copy(scope, body);
  }

  @Handles(promotionRoutes.create)
  async create({ scope, body, madeNothing }: Call<typeof promotionRoutes.create>): Promise<PromotionResult> {
    const result = await this.promotions.promote(scope, body);
    if (result.id === null) madeNothing();
    return result;
  }

  @Handles(promotionRoutes.list)
  list({ scope, query }: Call<typeof promotionRoutes.list>): Promise<Page<Promotion>> {
    return this.history.list(scope, query);
  }

  @Handles(promotionRoutes.get)
  get({ scope, params }: Call<typeof promotionRoutes.get>): Promise<PromotionDetail> {
    return this.history.get(scope, params.id);
  }

  @Handles(promotionRoutes.revert)
  async revert({ scope, params }: Call<typeof promotionRoutes.revert>): Promise<Promotion> {
    return this.history.present(scope, await this.reverts.revert(scope, params.id));
  }
}
