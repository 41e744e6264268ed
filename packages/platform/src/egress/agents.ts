import http from 'node:http';
import https from 'node:https';
import type { Duplex } from 'node:stream';
import { createSecureContext, rootCertificates } from 'node:tls';
import { callbackify } from 'node:util';
import { type EgressGuard, answerWith } from './guard';

export interface GuardedAgents {
  http: http.Agent;
  https: https.Agent;
}

export interface AgentOptions {
  /** How long an unused connection is kept. */
  maxIdleMs: number;
  /** Certificates to trust besides the usual ones, in PEM form. */
  extraCa?: string | undefined;
}

/** Keep-alive agents that connect only where the guard allows. */
export function createGuardedAgents(guard: EgressGuard, { maxIdleMs, extraCa }: AgentOptions): GuardedAgents {
  const options = { keepAlive: true, timeout: maxIdleMs, maxFreeSockets: 1024, noDelay: true };
  // Made once: reading the root certificates takes tens of milliseconds.
  const trust = extraCa && { secureContext: createSecureContext({ ca: [...rootCertificates, extraCa] }) };
  return {
    http: guarded(new http.Agent(options), guard),
    https: guarded(new https.Agent({ ...options, ...trust }), guard),
  };
}

function guarded<Agent extends http.Agent>(agent: Agent, guard: EgressGuard): Agent {
  const connect = agent.createConnection.bind(agent);
  const open = async (options: http.ClientRequestArgs): Promise<Duplex> => {
    const addresses = await guard.resolve(options.host ?? '', Number(options.port));
    // The idle limit is for the pool; a request sets its own. Trying each address needs `autoSelectFamily`.
    const pinned = { ...options, timeout: undefined, lookup: answerWith(addresses), autoSelectFamily: true };
    const socket = connect(pinned);
    if (!socket) throw new Error('The agent made no socket');
    // Node leaves a pooled socket on offer for a moment after the server has closed it.
    return socket.once('end', () => {
      if (agent.freeSockets[agent.getName(options)]?.some((free) => free === socket)) socket.destroy();
    });
  };
  agent.createConnection = (options, callback?: (error: Error | null, socket: Duplex) => void) => {
    callbackify(open)(options, (error, socket) => callback?.(error, socket));
    return undefined;
  };
  return agent;
}
