export { type Config, loadConfig, listensOnLoopback } from './config';
export { type NoProxyEntry, bypassesProxy } from './no-proxy';
export { StartupError, codeOf, listenError, messageOf } from './startup-error';
