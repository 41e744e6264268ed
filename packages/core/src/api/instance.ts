import { z } from 'zod';
import { API_BASE, type RouteGroup } from './route';

export const healthSchema = z.object({ status: z.literal('ok') });
export type Health = z.output<typeof healthSchema>;

export const instanceRoutes = {
  health: {
    method: 'GET',
    path: '/api/health',
    summary: 'Learn whether all that was started is ready',
    access: { scope: 'public' },
    response: healthSchema,
  },
  openApi: {
    method: 'GET',
    path: `${API_BASE}/openapi.json`,
    summary: 'Get this document',
    access: { scope: 'public' },
    response: z.record(z.string(), z.unknown()),
  },
} satisfies RouteGroup;
