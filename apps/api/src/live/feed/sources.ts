import { Injectable } from '@nestjs/common';
import { Database } from '../../database/database';
import { RuleOrderService } from '../../rules/rule-order.service';
import { Runtime } from '../../runtime';

/** What a feed reads from. */
@Injectable()
export class Sources {
  constructor(
    readonly db: Database,
    readonly runtime: Runtime,
    readonly order: RuleOrderService,
  ) {}
}
