import { accountRoutes } from './accounts';
import { auditRoutes } from './audit';
import { collectionRoutes } from './collections';
import { environmentRoutes } from './environments';
import { explainRoutes } from './explain';
import { instanceRoutes } from './instance';
import { orgRoutes } from './orgs';
import type { RouteGroup } from './route';
import { ruleRoutes } from './rules';
import { variableRoutes } from './variables';

export const routes = {
  accounts: accountRoutes,
  orgs: orgRoutes,
  environments: environmentRoutes,
  collections: collectionRoutes,
  variables: variableRoutes,
  rules: ruleRoutes,
  explain: explainRoutes,
  audit: auditRoutes,
  instance: instanceRoutes,
} satisfies Record<string, RouteGroup>;
