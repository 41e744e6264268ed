// What `import … from 'understudy'` gives. It reads the machine's logins, so it is for Node only.
export { ApiError } from '../api-error';
export { type Client, createClient } from '../client';
export { allItems, pagesOf } from '../pages';
export type { SessionOptions, TestCollection } from './collection';
export type { Config, Match, RuleOptions, SessionRule } from './rules';
export type { Exchange, TestSession } from './session';
export { type Understudy, connect, understudy } from './understudy';
export { type Expected, VerificationError } from './verification';
export type { Binding } from './bind';
export { UnmatchedCallsError } from './unmatched';
export {
  type CollectionOptions,
  type CreatedCollection,
  type Instance,
  type StartOptions,
  start,
} from './start';
export { CassetteError } from '../cassette';
