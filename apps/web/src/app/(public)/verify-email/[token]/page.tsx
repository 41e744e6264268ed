export { VerifyEmailScreen as default } from '@/auth/verify-email-screen';

export const metadata = { title: 'Verify your address' };
