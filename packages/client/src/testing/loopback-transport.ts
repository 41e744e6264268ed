import { Agent, request } from 'node:http';
import type { Transport } from '../types';

/** Shorter than the time for which the API keeps an idle connection, so that this side closes it. */
const agent = new Agent({ keepAlive: true, timeout: 30_000 });

/**
 * For an instance on this machine, where no proxy that `fetch` was set up with has a say. `fetch` takes longer than
 * the API does to answer, and many suites replace it with a mock of their own.
 */
export function transportTo(url: string): Transport | undefined {
  return /^http:\/\/(127\.0\.0\.1|\[::1\])(:|\/|$)/.test(url) ? send : undefined;
}

const send: Transport = (url, { method, headers, body }) =>
  new Promise((resolve, reject) => {
    const sending = request(url, { agent, method, headers }, (response) => {
      let text = '';
      response.setEncoding('utf8').on('data', (piece: string) => (text += piece));
      response.on('end', () => resolve({ url, status: response.statusCode ?? 0, text })).on('error', reject);
    });
    sending.on('error', (error: NodeJS.ErrnoException) => {
      // The API closed it while a test kept this process from noticing.
      if (sending.reusedSocket && error.code === 'ECONNRESET') resolve(send(url, { method, headers, body }));
      else reject(error);
    });
    sending.end(body);
  });
