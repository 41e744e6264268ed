import type { RouteGroup } from './route';

export const eventRoutes = {} satisfies RouteGroup;
