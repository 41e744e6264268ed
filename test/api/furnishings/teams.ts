import { addColleague, invite, makeToken, uniqueEmail } from '../fixtures';
import type { Furnishings, Setting } from '../furnish';

const onMember =
  (body?: object) =>
  async ({ stack, account }: Setting) => ({
    params: { userId: (await addColleague(stack, account)).user.id },
    body,
  });

const onInvitation = async ({ account }: Setting) => ({ params: { id: (await invite(account)).id } });

export const furnishings: Furnishings = {
  'PATCH O/members/:userId': onMember({ role: 'admin' }),
  'DELETE O/members/:userId': onMember(),
  'POST O/invitations': () => ({ body: { email: uniqueEmail() } }),
  'POST O/invitations/:id/resend': onInvitation,
  'DELETE O/invitations/:id': onInvitation,
  'POST O/tokens': () => ({ body: { name: 'CI' } }),
  'DELETE O/tokens/:id': async ({ stack, account }) => ({
    params: { id: (await makeToken(stack, account, account.orgPath)).id },
  }),
};
