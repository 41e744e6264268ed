export { SecretBox } from './secret-box';
export { sameSecret } from './same-secret';
