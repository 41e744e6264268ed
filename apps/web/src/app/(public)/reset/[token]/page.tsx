export { ResetScreen as default } from '@/auth/reset-screen';

export const metadata = { title: 'Choose a new password' };
