// An entry point of its own, so that the gateway and the dashboard load no YAML parser and no sampler.
export { decodeText } from './document/decode';
export { readDocument } from './document/read-document';
export { readJson } from './document/read-json';
export { readYaml } from './document/read-yaml';
export type { ImportContext, ImportedRule } from './importer';
export { type ReadImport, readImport } from './read-import';
export { bundleWireMock, readMappingFile } from './wiremock/bundle';
export { bundleOpenApi, isOpenApi } from './openapi/bundle';
