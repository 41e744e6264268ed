export { PromoteScreen as default } from '@/promote/promote-screen';

export const metadata = { title: 'Promote' };
