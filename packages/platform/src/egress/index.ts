// Everything that dials an address chosen by a tenant goes through here.
export { type ConnectionPool, type PoolOptions, OutboundConnections, logsConnectionIn } from './connections';
export { EgressError } from './egress-error';
export { EgressRefused } from './guard';
export { type TlsOptions, tlsOptionsOf } from './secure-contexts';
export { type TlsFailure, tlsFailureOf } from './tls-failure';
export { isProxyConnection } from './upstream-proxy';
