export { type RecordedResponse, literalBody, literalResponse } from './literal-response';
export { literalPath, literalPattern } from './literals';
export * from './mocks-from-exchanges';
export type { RecordedRequest } from './request-traits';
