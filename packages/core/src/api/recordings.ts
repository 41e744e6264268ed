import type { RouteGroup } from './route';

export const recordingRoutes = {} satisfies RouteGroup;
