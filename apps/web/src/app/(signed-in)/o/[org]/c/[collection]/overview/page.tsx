export { OverviewScreen as default } from '@/overview/overview-screen';

export const metadata = { title: 'Overview' };
