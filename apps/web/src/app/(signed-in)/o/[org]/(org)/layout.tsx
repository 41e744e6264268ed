export { OrgFrame as default } from '@/shell/org-frame';
