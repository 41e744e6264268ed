export { ApiError } from './api-error';
export { type Client, type Endpoint, createClient, endpointFor } from './client';
export { type FoundCollection, findCollection } from './find-collection';
export { allItems, pagesOf } from './pages';
export type { CallOptions, ClientOptions, Input, Output } from './types';
