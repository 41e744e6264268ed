export { WebhooksScreen as default } from '@/webhooks/webhooks-screen';

export const metadata = { title: 'Webhooks' };
