import type { Config } from '@understudy/platform/config';

export interface Role {
  /** Also the name of its bundle in dist. */
  name: string;
  /** The port that the operator chooses for it, if it has one. */
  listens?: { variable: string; port: (config: Config) => number };
  nodeFlags?: string[];
  /** The others load while the database is being prepared. */
  loadsLate?: true;
}

/** It has no database, and the supervisor gives it an inner port. */
export const WEB_ROLE = 'web';

/** The roles that work on the database. */
export const ROLES: Role[] = [
  { name: 'api', listens: { variable: 'UNDERSTUDY_PORT', port: (config) => config.port } },
  {
    name: 'gateway',
    listens: { variable: 'UNDERSTUDY_GATEWAY_PORT', port: (config) => config.gatewayPort },
    // With thousands of requests held, a larger young generation takes long enough to collect to make them late.
    nodeFlags: ['--max-semi-space-size=4'],
  },
  // On two cores it would take time from the database and the API, and later it has a core that they leave idle.
  { name: 'worker', loadsLate: true },
];
