export { SignInScreen as default } from '@/auth/sign-in-screen';

export const metadata = { title: 'Sign in' };
