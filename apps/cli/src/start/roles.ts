import type { Config } from '@understudy/platform/config';

export interface Role {
  /** Also the name of its bundle in dist. */
  name: string;
  /** The port that the operator chooses for it, if it has one. */
  listens?: { variable: string; port: (config: Config) => number };
}

export const ROLES: Role[] = [
  { name: 'api', listens: { variable: 'UNDERSTUDY_PORT', port: (config) => config.port } },
  { name: 'gateway', listens: { variable: 'UNDERSTUDY_GATEWAY_PORT', port: (config) => config.gatewayPort } },
  { name: 'worker' },
];
