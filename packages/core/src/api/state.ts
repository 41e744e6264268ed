import type { RouteGroup } from './route';

export const stateRoutes = {} satisfies RouteGroup;
