import type { RouteGroup } from './route';

export const trafficRoutes = {} satisfies RouteGroup;
