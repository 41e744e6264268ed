// The admin API's contract: each route, with who may call it and the schemas of what goes in and out.
export * from './accounts';
export * from './audit';
export * from './collections';
export * from './environments';
export * from './error-body';
export * from './explain';
export * from './fields';
export * from './instance';
export * from './orgs';
export * from './page';
export * from './route';
export * from './routes';
export * from './rules';
export * from './variables';
