import { Controller } from '@nestjs/common';
import { type Frames, frameRoutes } from '@understudy/core/api';
import { type Call, Handles } from '../http/handles';
import { FramesService } from './frames.service';

@Controller()
export class FramesController {
  constructor(private readonly frames: FramesService) {}

  @Handles(frameRoutes.list)
  list({ scope, params, query }: Call<typeof frameRoutes.list>): Promise<Frames> {
    return this.frames.list(scope, params.id, query);
  }
}
