export { CollectionsScreen as default } from '@/collections/collections-screen';

export const metadata = { title: 'Collections' };
