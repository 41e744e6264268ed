import { Controller } from '@nestjs/common';
import { type Delivery, type DeliveryDetail, type Page, deliveryRoutes } from '@understudy/core/api';
import { type Call, Handles } from '../http/handles';
import { DeliveriesService } from './deliveries.service';

@Controller()
export class DeliveriesController {
  constructor(private readonly deliveries: DeliveriesService) {}

  @Handles(deliveryRoutes.list)
  list({ scope, query }: Call<typeof deliveryRoutes.list>): Promise<Page<Delivery>> {
    return this.deliveries.list(scope, query);
  }

  @Handles(deliveryRoutes.get)
  get({ scope, params }: Call<typeof deliveryRoutes.get>): Promise<DeliveryDetail> {
    return this.deliveries.get(scope, params.id);
  }

  @Handles(deliveryRoutes.redeliver)
  redeliver({ scope, params }: Call<typeof deliveryRoutes.redeliver>): Promise<Delivery> {
    return this.deliveries.redeliver(scope, params.id);
  }

  @Handles(deliveryRoutes.cancel)
  cancel({ scope, params }: Call<typeof deliveryRoutes.cancel>): Promise<Delivery> {
    return this.deliveries.cancel(scope, params.id);
  }
}
