export { MembersScreen as default } from '@/org-settings/members-screen';

export const metadata = { title: 'Members' };
