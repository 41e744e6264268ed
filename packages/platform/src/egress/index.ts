// Everything that dials an address chosen by a tenant goes through here.
export { type ConnectionPool, OutboundConnections, logsConnectionIn } from './connections';
export { EgressRefused } from './guard';
export { type TlsFailure, tlsFailureOf } from './tls-failure';
