import http from 'node:http';
import https from 'node:https';
import type { Duplex } from 'node:stream';
import { callbackify } from 'node:util';
import { authorityOf, direct, openTunnel, proxyAuthorization, proxyPort } from './tunnel';

/** Patches the prototypes, so that it covers the keep-alive agents that SDKs make for themselves. */
export function interceptAgents(): void {
  intercept(http.Agent.prototype, false);
  intercept(https.Agent.prototype, true);
}

function intercept(prototype: http.Agent, secure: boolean): void {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called on the agent in hand.
  const dial = prototype.createConnection;
  prototype.createConnection = function (this: http.Agent, options, created) {
    const authority = authorityOf(options.host ?? 'localhost', options.port ?? (secure ? 443 : 80));
    if (!created || options.socketPath || direct.includes(authority) || isForTheProxy(options))
      return dial.call(this, options, created);
    const open = async (): Promise<Duplex> => {
      const socket = await openTunnel(authority);
      const over = { ...options, socket };
      return (secure && dial.call(this, over)) || socket.setTimeout(options.timeout ?? 0);
    };
    callbackify(open)(created);
    return undefined;
  };
}

/** gRPC's client asks for its own tunnel, and names the proxy by an address that it has looked up. */
function isForTheProxy({ port, headers }: http.ClientRequestArgs): boolean {
  return Number(port) === proxyPort && Object.values(headers ?? {}).includes(proxyAuthorization);
}
