import { once } from 'node:events';
import { type IncomingMessage, createServer } from 'node:http';
import { type Config, listenError } from '../config';
import { openMetrics } from '../metrics';
import { sameSecret } from '../secrets';

interface Answer {
  status: number;
  text: string;
  type?: string;
}

/** Liveness, readiness and metrics, on a port apart from those that tenants use. `missing` is empty when ready. */
export async function serveOps(
  role: string,
  { host, opsPort, metricsToken }: Config,
  missing: () => Promise<string[]>,
): Promise<void> {
  if (opsPort === undefined) return;
  const metrics = metricsToken === undefined ? undefined : await openMetrics(role);

  async function answer({ url, headers }: IncomingMessage): Promise<Answer> {
    if (url === '/live') return { status: 200, text: 'live\n' };
    if (url === '/ready') {
      const parts = await missing();
      return parts.length === 0
        ? { status: 200, text: 'ready\n' }
        : { status: 503, text: `Waiting for: ${parts.join(', ')}\n` };
    }
    if (url !== '/metrics') return { status: 404, text: 'There are /live, /ready and /metrics.\n' };
    // A tenant's rule may be able to reach this port, so being here proves nothing.
    if (!metrics || !sameSecret(headers.authorization ?? '', `Bearer ${metricsToken ?? ''}`)) {
      return { status: 401, text: 'Set UNDERSTUDY_METRICS_TOKEN, and send it as a bearer token.\n' };
    }
    return { status: 200, text: await metrics.text(), type: metrics.contentType };
  }

  const server = createServer((request, response) => {
    answer(request).then(
      ({ status, text, type = 'text/plain' }) =>
        response.writeHead(status, { 'Content-Type': type }).end(text),
      () => response.writeHead(500).end(),
    );
  });
  await once(server.listen(opsPort, host), 'listening').catch((error: unknown) => {
    throw listenError(error, 'UNDERSTUDY_OPS_PORT', host, opsPort);
  });
}
