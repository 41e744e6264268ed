export { AllowlistScreen as default } from '@/org-settings/allowlist-screen';

export const metadata = { title: 'Allowlist' };
