// "A write is live when it returns": the API announces a change, and each running gateway acknowledges it.
export { ChangeAnnouncer, type SessionChange } from './announcer';
export { type ChangeFollower, followChanges } from './follower';
export { markStopped } from './roster';
export type { CollectionChange } from './topics';
