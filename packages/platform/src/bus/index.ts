export { Bus, type Topic } from './bus';
export { openBus } from './open-bus';
