import { Controller } from '@nestjs/common';
import { type SessionState, stateRoutes } from '@understudy/core/api';
import { type Call, Handles } from '../http/handles';
import { StateService } from './state.service';

@Controller()
export class StateController {
  constructor(private readonly state: StateService) {}

  @Handles(stateRoutes.get)
  get({ scope, params }: Call<typeof stateRoutes.get>): Promise<SessionState> {
    return this.state.describe(scope, params.name);
  }
}
