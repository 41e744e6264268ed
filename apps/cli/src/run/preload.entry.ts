// Loaded into each Node process under `understudy run`. Node itself takes no notice of HTTPS_PROXY.
import { EnvHttpProxyAgent, setGlobalDispatcher } from 'undici';
import { interceptAgents } from './preload/agents';
import { interceptOwnConnections } from './preload/own-connections';
import { direct, proxy } from './preload/tunnel';

interceptAgents();
interceptOwnConnections();
// The global `fetch` and `WebSocket` both use it.
setGlobalDispatcher(
  new EnvHttpProxyAgent({ httpProxy: proxy.href, httpsProxy: proxy.href, noProxy: direct.join(',') }),
);
