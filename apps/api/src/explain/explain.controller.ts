import { Controller } from '@nestjs/common';
import { type Explanation, explainRoutes } from '@understudy/core/api';
import { type Call, Handles } from '../http/handles';
import { ExplainService } from './explain.service';

@Controller()
export class ExplainController {
  constructor(private readonly explanations: ExplainService) {}

  @Handles(explainRoutes.request)
  request({ scope, body }: Call<typeof explainRoutes.request>): Promise<Explanation> {
    return this.explanations.explain(scope, body);
  }
}
