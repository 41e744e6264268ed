import { succeeded } from '../../support/api';
import type { Furnishings, Setting } from '../furnish';

const path = 'fixtures/a.txt';

async function uploaded({ account, collection }: Setting) {
  succeeded(await account.put(`${collection.path}/files/${path}`, 'first'));
  return { params: { path } };
}

export const furnishings: Furnishings = {
  'GET C/files/*': uploaded,
  'PUT C/files/*': () => ({ params: { path }, body: 'changed' }),
  'DELETE C/files/*': uploaded,
};
