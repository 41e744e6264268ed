export { type Config, loadConfig, listensOnLoopback } from './config';
export { StartupError, listenError } from './startup-error';
