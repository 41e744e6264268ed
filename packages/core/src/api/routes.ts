import { accountRoutes } from './accounts';
import { allowlistRoutes } from './allowlist';
import { auditRoutes } from './audit';
import { authorityRoutes } from './authority';
import { breakpointRoutes } from './breakpoints';
import { collectionRoutes } from './collections';
import { deliveryRoutes } from './deliveries';
import { environmentRoutes } from './environments';
import { eventRoutes } from './events';
import { explainRoutes } from './explain';
import { fileRoutes } from './files';
import { flatRoutes } from './flat';
import { frameRoutes, socketRoutes } from './frames';
import { importRoutes } from './imports';
import { instanceRoutes } from './instance';
import { invitationRoutes } from './invitations';
import { logRoutes } from './logs';
import { memberRoutes } from './members';
import { orgRoutes } from './orgs';
import { promotionRoutes } from './promotions';
import { recordingRoutes } from './recordings';
import type { RouteGroup } from './route';
import { ruleRoutes } from './rules';
import { sessionRoutes } from './sessions';
import { stateRoutes } from './state';
import { tokenRoutes } from './tokens';
import { trafficRoutes } from './traffic';
import { variableRoutes } from './variables';

/** Spelled out, as the inferred type is longer than the compiler will write to a declaration file. */
type RouteGroups = {
  accounts: typeof accountRoutes;
  orgs: typeof orgRoutes;
  members: typeof memberRoutes;
  invitations: typeof invitationRoutes;
  tokens: typeof tokenRoutes;
  environments: typeof environmentRoutes;
  collections: typeof collectionRoutes;
  variables: typeof variableRoutes;
  files: typeof fileRoutes;
  rules: typeof ruleRoutes;
  explain: typeof explainRoutes;
  promotions: typeof promotionRoutes;
  allowlist: typeof allowlistRoutes;
  deliveries: typeof deliveryRoutes;
  traffic: typeof trafficRoutes;
  sessions: typeof sessionRoutes;
  breakpoints: typeof breakpointRoutes;
  events: typeof eventRoutes;
  flat: typeof flatRoutes;
  authority: typeof authorityRoutes;
  imports: typeof importRoutes;
  recordings: typeof recordingRoutes;
  logs: typeof logRoutes;
  frames: typeof frameRoutes;
  sockets: typeof socketRoutes;
  state: typeof stateRoutes;
  audit: typeof auditRoutes;
  instance: typeof instanceRoutes;
};

export const routes: RouteGroups = {
  accounts: accountRoutes,
  orgs: orgRoutes,
  members: memberRoutes,
  invitations: invitationRoutes,
  tokens: tokenRoutes,
  environments: environmentRoutes,
  collections: collectionRoutes,
  variables: variableRoutes,
  files: fileRoutes,
  rules: ruleRoutes,
  explain: explainRoutes,
  promotions: promotionRoutes,
  allowlist: allowlistRoutes,
  deliveries: deliveryRoutes,
  traffic: trafficRoutes,
  sessions: sessionRoutes,
  breakpoints: breakpointRoutes,
  events: eventRoutes,
  flat: flatRoutes,
  authority: authorityRoutes,
  imports: importRoutes,
  recordings: recordingRoutes,
  logs: logRoutes,
  frames: frameRoutes,
  sockets: socketRoutes,
  state: stateRoutes,
  audit: auditRoutes,
  instance: instanceRoutes,
} satisfies Record<string, RouteGroup>;
