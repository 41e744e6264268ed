import type { RouteGroup } from './route';

export const deliveryRoutes = {} satisfies RouteGroup;
