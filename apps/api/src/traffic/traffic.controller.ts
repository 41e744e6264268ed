import { Controller, type StreamableFile } from '@nestjs/common';
import {
  type Replay,
  type TrafficEntry,
  type TrafficFacets,
  type TrafficPage,
  type TrafficStats,
  type Verification,
  trafficRoutes,
} from '@understudy/core/api';
import { download } from '../http/downloads';
import { type Call, Handles } from '../http/handles';

import { HarService } from './har/har.service';
import { ReplayService } from './replay/replay.service';
import { SessionsService } from './sessions/sessions.service';
import { StatsService } from './stats.service';
import { TrafficService } from './traffic.service';
import { VerificationService } from './verification/verification.service';

@Controller()
export class TrafficController {
  constructor(
    private readonly exports: HarService,
    private readonly replays: ReplayService,
    private readonly sessions: SessionsService,
    private readonly statistics: StatsService,
    private readonly traffic: TrafficService,
    private readonly verification: VerificationService,
  ) {}

  @Handles(trafficRoutes.list)
  list({ scope, query }: Call<typeof trafficRoutes.list>): Promise<TrafficPage> {
    return this.traffic.list(scope, query);
  }

  @Handles(trafficRoutes.clear)
  clear({ scope, query }: Call<typeof trafficRoutes.clear>): Promise<void> {
    return this.sessions.clearTraffic(scope, query.session);
  }

  @Handles(trafficRoutes.stats)
  stats({ scope, query }: Call<typeof trafficRoutes.stats>): Promise<TrafficStats> {
    return this.statistics.stats(scope, query);
  }

  @Handles(trafficRoutes.facets)
  facets({ scope, query }: Call<typeof trafficRoutes.facets>): Promise<TrafficFacets> {
    return this.statistics.facets(scope, query);
  }

  @Handles(trafficRoutes.har)
  har({ scope, query }: Call<typeof trafficRoutes.har>): Promise<StreamableFile> {
    return this.exports.export(scope, query);
  }

  @Handles(trafficRoutes.get)
  async get({ scope, params }: Call<typeof trafficRoutes.get>): Promise<TrafficEntry> {
    return this.traffic.present(scope, ...(await this.traffic.get(scope, params.id)));
  }

  @Handles(trafficRoutes.requestBody)
  async requestBody({ scope, params }: Call<typeof trafficRoutes.requestBody>): Promise<StreamableFile> {
    const [, { request }] = await this.traffic.get(scope, params.id, 'request');
    return download(`${params.id}-request`, request);
  }

  @Handles(trafficRoutes.responseBody)
  async responseBody({ scope, params }: Call<typeof trafficRoutes.responseBody>): Promise<StreamableFile> {
    const [, { response }] = await this.traffic.get(scope, params.id, 'response');
    return download(`${params.id}-response`, response);
  }

  @Handles(trafficRoutes.replay)
  replay({ scope, params, body }: Call<typeof trafficRoutes.replay>): Promise<Replay> {
    return this.replays.replay(scope, params.id, body);
  }

  @Handles(trafficRoutes.verify)
  verify({ scope, body }: Call<typeof trafficRoutes.verify>): Promise<Verification> {
    return this.verification.verify(scope, body);
  }
}
