// "A write is live when it returns": the API announces a change, and each running gateway acknowledges it.
export { ChangeAnnouncer, type SessionChange } from './announcer';
export { type ChangeFollower, followChanges } from './follower';
export type { CollectionChange } from './topics';
