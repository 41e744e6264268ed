import type { Furnishings } from '../furnish';

export const furnishings: Furnishings = {
  'POST C/import': () => ({ body: '{"request": {"url": "/imported"}, "response": {"body": "imported"}}' }),
};
