export { InCollection as default } from '@/shell/in-collection';
