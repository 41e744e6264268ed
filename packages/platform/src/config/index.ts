export { type Config, loadConfig, listensOnLoopback } from './config';
export { StartupError, codeOf, listenError, messageOf } from './startup-error';
