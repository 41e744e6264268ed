import type { Furnishings } from '../furnish';

export const furnishings: Furnishings = {
  // The first call makes the authority.
  'GET O/ca.pem': async ({ account }) => {
    await account.get(`${account.orgPath}/ca.pem`);
    return {};
  },
};
