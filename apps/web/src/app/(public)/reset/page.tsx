export { AskResetScreen as default } from '@/auth/ask-reset-screen';

export const metadata = { title: 'Reset your password' };
