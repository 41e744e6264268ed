export { OrgScreen as default } from '@/org-settings/org-screen';

export const metadata = { title: 'Organization settings' };
