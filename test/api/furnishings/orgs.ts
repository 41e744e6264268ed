import type { Furnishings } from '../furnish';

export const furnishings: Furnishings = {
  'PATCH O': () => ({ body: { name: 'Changed' } }),
};
