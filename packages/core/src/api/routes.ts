import { accountRoutes } from './accounts';
import { allowlistRoutes } from './allowlist';
import { auditRoutes } from './audit';
import { collectionRoutes } from './collections';
import { deliveryRoutes } from './deliveries';
import { environmentRoutes } from './environments';
import { explainRoutes } from './explain';
import { fileRoutes } from './files';
import { instanceRoutes } from './instance';
import { invitationRoutes } from './invitations';
import { memberRoutes } from './members';
import { orgRoutes } from './orgs';
import { promotionRoutes } from './promotions';
import type { RouteGroup } from './route';
import { ruleRoutes } from './rules';
import { tokenRoutes } from './tokens';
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
  audit: auditRoutes,
  instance: instanceRoutes,
} satisfies Record<string, RouteGroup>;
