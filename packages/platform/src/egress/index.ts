// Everything that dials an address chosen by a tenant goes through here.
export { type GuardedAgents, createGuardedAgents } from './agents';
export { EgressGuard, EgressRefused } from './guard';
