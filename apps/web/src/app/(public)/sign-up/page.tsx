export { SignUpScreen as default } from '@/auth/sign-up-screen';

export const metadata = { title: 'Sign up' };
