import type { RouteGroup } from './route';

export const importRoutes = {} satisfies RouteGroup;
