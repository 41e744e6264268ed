export { TokensScreen as default } from '@/org-settings/tokens-screen';

export const metadata = { title: 'API tokens' };
