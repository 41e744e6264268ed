import type { Furnishings } from '../furnish';

export const furnishings: Furnishings = {
  'PUT C/variables/:name': () => ({ params: { name: 'region' }, body: { value: 'changed' } }),
  'DELETE C/variables/:name': async ({ collection }) => {
    await collection.setVariable('region', 'eu');
    return { params: { name: 'region' } };
  },
};
