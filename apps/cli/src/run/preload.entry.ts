// Loaded into each Node process under `understudy run`. Node itself takes no notice of HTTPS_PROXY.
import http from 'node:http';
import https from 'node:https';
import { type Socket, connect, isIPv6 } from 'node:net';
import type { Duplex } from 'node:stream';
import { callbackify } from 'node:util';
import { EnvHttpProxyAgent, setGlobalDispatcher } from 'undici';

const proxy = new URL(process.env.UNDERSTUDY_PROXY_URL ?? '');
const direct = [proxy.host, ...(process.env.no_proxy ?? '').split(',')];

function tunnelTo(authority: string): Promise<Socket> {
  return new Promise((resolve, reject) => {
    const request = http.request({
      method: 'CONNECT',
      path: authority,
      headers: {
        host: authority,
        'proxy-authorization': `Basic ${btoa(`${proxy.username}:${proxy.password}`)}`,
      },
      // With no agent, this request does not come back through the code below.
      createConnection: () => connect(Number(proxy.port) || 80, proxy.hostname.replace(/^\[|\]$/g, '')),
    });
    request.on('connect', ({ statusCode, headers }, socket) => {
      if (statusCode === 200) {
        resolve(socket);
        return;
      }
      socket.destroy();
      reject(
        new Error(
          `Understudy refused a tunnel to ${authority}: ${String(headers['x-understudy-error'] ?? statusCode)}`,
        ),
      );
    });
    request.on('error', reject).end();
  });
}

/** Patched on the prototype, so that it covers the keep-alive agents that SDKs make for themselves. */
function tunnelAll(prototype: http.Agent, secure: boolean): void {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called on the agent in hand.
  const dial = prototype.createConnection;
  prototype.createConnection = function (this: http.Agent, options, created) {
    const host = options.host ?? 'localhost';
    const authority = `${isIPv6(host) ? `[${host}]` : host}:${options.port ?? (secure ? 443 : 80)}`;
    if (!created || options.socketPath || direct.includes(authority))
      return dial.call(this, options, created);
    const open = async (): Promise<Duplex> => {
      const socket = await tunnelTo(authority);
      const over = { ...options, socket };
      return (secure && dial.call(this, over)) || socket.setTimeout(options.timeout ?? 0);
    };
    callbackify(open)(created);
    return undefined;
  };
}

tunnelAll(http.Agent.prototype, false);
tunnelAll(https.Agent.prototype, true);
setGlobalDispatcher(
  new EnvHttpProxyAgent({ httpProxy: proxy.href, httpsProxy: proxy.href, noProxy: direct.join(',') }),
);
