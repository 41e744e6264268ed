import type { RouteGroup } from './route';

export const flatRoutes = {} satisfies RouteGroup;
