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
import { instanceRoutes } from './instance';
import { invitationRoutes } from './invitations';
import { memberRoutes } from './members';
import { orgRoutes } from './orgs';
import { promotionRoutes } from './promotions';
import type { RouteGroup } from './route';
import { ruleRoutes } from './rules';
import { sessionRoutes } from './sessions';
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
  audit: auditRoutes,
  instance: instanceRoutes,
} satisfies Record<string, RouteGroup>;
