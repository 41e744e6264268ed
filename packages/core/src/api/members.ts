import type { RouteGroup } from './route';

export const memberRoutes = {} satisfies RouteGroup;
