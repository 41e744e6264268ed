import http2 from 'node:http2';
import { serve } from './upstream';

type Handler = (request: http2.Http2ServerRequest, response: http2.Http2ServerResponse) => void;

/** A loopback server that speaks only HTTP/2. */
export function http2Upstream(handler: Handler, tls?: http2.SecureServerOptions) {
  return tls
    ? serve(http2.createSecureServer(tls, handler), 'https')
    : serve(http2.createServer(handler), 'http');
}
