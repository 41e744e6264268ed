// The only module that knows http-proxy. Left alone, it collapses `//` in paths, lower-cases and merges headers,
// gives DELETE a Content-Length, and hides the upstream request under `Expect`. So it is given the request line
// and headers ready-made, and both bodies are handled by the caller.
import { type Agent, ClientRequest, IncomingMessage, type RequestOptions } from 'node:http';
import { Socket } from 'node:net';
import { Stream } from 'node:stream';
import './quiet-extend';
import httpProxy from 'http-proxy';
import type { Exchange } from '../exchange/exchange';
import { MAX_HEADER_BYTES } from '../exchange/heads';
import type { OutboundRequest } from './outbound-request';

const proxy = httpProxy.createProxyServer({ selfHandleResponse: true, toProxy: true, ignorePath: true });

/** Stands in for the caller's request, whose headers http-proxy would copy and whose end it would watch, in vain. */
class Bystander extends IncomingMessage {
  override on(): this {
    return this;
  }
}
const bystander = new Bystander(new Socket());

/** http-proxy pipes its `buffer` into the upstream request at once, which is the one sure way to get hold of it. */
class Catcher extends Stream {
  caught: ClientRequest | undefined;

  override pipe<Destination extends NodeJS.WritableStream>(destination: Destination): Destination {
    if (destination instanceof ClientRequest) this.caught = destination;
    return destination;
  }
}

/** http-proxy sets these to undefined, and Node then copies each of them four times for every request. */
const UNUSED = 'hostname socketPath localAddress pfx key passphrase cert ca ciphers secureProtocol'.split(
  ' ',
);

class Options implements RequestOptions {
  maxHeaderSize = MAX_HEADER_BYTES;
}
for (const name of UNUSED) Object.defineProperty(Options.prototype, name, { set: () => undefined });

/** http-proxy fills in the object given as `ssl` and hands it to Node. These two fields refuse its values. */
function fixedOptions({ pathAndQuery, headers }: OutboundRequest): RequestOptions {
  const options = new Options();
  Object.defineProperty(options, 'path', { value: pathAndQuery, enumerable: true });
  return Object.defineProperty(options, 'headers', { value: headers, enumerable: true });
}

/** Opens the upstream request. Its body, its response and its errors are the caller's to handle. */
export function openRequest(exchange: Exchange, outbound: OutboundRequest, agent: Agent): ClientRequest {
  const { secure, hostname, port } = outbound.target;
  const catcher = new Catcher();
  const options = {
    target: { protocol: secure ? 'https:' : 'http:', host: hostname, port },
    method: outbound.method,
    agent,
    secure: exchange.collection.settings.verifyUpstreamTls,
    ssl: fixedOptions(outbound),
    buffer: catcher,
  };
  proxy.web(bystander, exchange.response, options, () => undefined);
  if (!catcher.caught) throw new Error('http-proxy opened no request');
  catcher.caught.maxHeadersCount = 0;
  return catcher.caught;
}
