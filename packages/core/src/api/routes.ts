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

export const routes = {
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
