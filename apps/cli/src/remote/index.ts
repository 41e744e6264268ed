// What every command that calls the admin API shares.
export { CommandError, FAILED, describeFailure } from './failure';
export {
  type Remote,
  type RemoteCollection,
  collectionOption,
  jsonOption,
  openCollection,
  openRemote,
} from './open';
export { ask, printJson, printable } from './terminal';
