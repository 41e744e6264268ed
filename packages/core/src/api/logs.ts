import type { RouteGroup } from './route';

export const logRoutes = {} satisfies RouteGroup;
