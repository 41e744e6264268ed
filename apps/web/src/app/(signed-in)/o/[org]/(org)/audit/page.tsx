export { AuditScreen as default } from '@/org-settings/audit-screen';

export const metadata = { title: 'Audit log' };
