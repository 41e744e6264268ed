import type { RouteGroup } from './route';

export const breakpointRoutes = {} satisfies RouteGroup;
