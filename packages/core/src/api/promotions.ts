import type { RouteGroup } from './route';

export const promotionRoutes = {} satisfies RouteGroup;
