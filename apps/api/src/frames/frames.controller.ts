import { Controller } from '@nestjs/common';
import { type Frames, type Pushed, frameRoutes, socketRoutes } from '@understudy/core/api';
import { type Call, Handles } from '../http/handles';
import { FramesService } from './frames.service';
import { SocketsService } from './sockets.service';

@Controller()
export class FramesController {
  constructor(
    private readonly frames: FramesService,
    private readonly sockets: SocketsService,
  ) {}

  @Handles(frameRoutes.list)
  list({ scope, params, query }: Call<typeof frameRoutes.list>): Promise<Frames> {
    return this.frames.list(scope, params.id, query);
  }

  @Handles(socketRoutes.send)
  send({ scope, body }: Call<typeof socketRoutes.send>): Promise<Pushed> {
    return this.sockets.send(scope, body);
  }
}
