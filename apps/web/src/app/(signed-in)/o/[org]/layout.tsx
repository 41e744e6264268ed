export { InOrg as default } from '@/shell/in-org';
