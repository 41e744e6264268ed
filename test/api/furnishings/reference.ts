import type { Furnishings } from '../furnish';

export const furnishings: Furnishings = {
  'GET /api/docs/:asset': () => ({ params: { asset: 'start.js' } }),
};
