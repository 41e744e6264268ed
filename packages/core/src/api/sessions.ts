import type { RouteGroup } from './route';

export const sessionRoutes = {} satisfies RouteGroup;
