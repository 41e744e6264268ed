import type { Furnishings } from '../furnish';

export const furnishings: Furnishings = {
  'POST O/collections': ({ environmentId }) => ({ body: { name: 'Added', environmentId } }),
  'PATCH C': () => ({ body: { name: 'Changed' } }),
};
