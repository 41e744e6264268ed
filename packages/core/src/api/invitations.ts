import type { RouteGroup } from './route';

export const invitationRoutes = {} satisfies RouteGroup;
