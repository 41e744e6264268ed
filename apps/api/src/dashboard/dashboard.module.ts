import { Module } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyAdapter } from '@nestjs/platform-fastify';
import { Runtime } from '../runtime';
import { trustRelayedAddresses } from './client-address';
import { forwardToDashboard } from './forward';
import { VerifiedLoginController } from './verified-login.controller';
import { VerifiedLoginService } from './verified-login.service';

@Module({ controllers: [VerifiedLoginController], providers: [VerifiedLoginService] })
export class DashboardModule {
  /** Modules are made before the server adds its hooks, so these run ahead of access control and its 404. */
  constructor({ httpAdapter }: HttpAdapterHost<FastifyAdapter>, runtime: Runtime) {
    const fastify = httpAdapter.getInstance();
    trustRelayedAddresses(fastify, runtime);
    if (runtime.config.webUrl !== undefined) forwardToDashboard(fastify, runtime.config.webUrl, runtime);
  }
}
