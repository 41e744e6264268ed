export { RulesScreen as default } from '@/rules/rules-screen';

export const metadata = { title: 'Rules' };
