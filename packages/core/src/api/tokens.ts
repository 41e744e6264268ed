import type { RouteGroup } from './route';

export const tokenRoutes = {} satisfies RouteGroup;
