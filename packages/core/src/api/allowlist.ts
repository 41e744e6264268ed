import type { RouteGroup } from './route';

export const allowlistRoutes = {} satisfies RouteGroup;
