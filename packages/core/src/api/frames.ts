import type { RouteGroup } from './route';

export const frameRoutes = {} satisfies RouteGroup;
