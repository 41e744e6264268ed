export { tieOf } from '../promotions/ties';
export * from './document';
export * from './plan-push';
