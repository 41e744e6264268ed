export { type Bus, type Topic } from './bus';
export { PostgresBus } from './postgres-bus';
