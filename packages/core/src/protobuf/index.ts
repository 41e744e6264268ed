// An entry point of its own, so that only a collection with definitions makes a process load it.
export { MAX_DEFINITION_BYTES } from './limits';
export { readServices } from './read-services';
export type { DefinitionFile } from './source-file';
