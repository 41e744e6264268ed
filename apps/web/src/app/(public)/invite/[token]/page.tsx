export { InviteScreen as default } from '@/auth/invite-screen';

export const metadata = { title: 'Invitation' };
