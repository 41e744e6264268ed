export { CertificateScreen as default } from '@/org-settings/certificate-screen';

export const metadata = { title: 'HTTPS certificate' };
