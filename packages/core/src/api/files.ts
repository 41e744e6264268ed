import type { RouteGroup } from './route';

export const fileRoutes = {} satisfies RouteGroup;
