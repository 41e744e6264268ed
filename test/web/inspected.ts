import { screenOf, type useDashboard } from '../support/browser';
import { selfSigned } from '../support/certificates';
import { startUpstream } from '../support/upstream';
import { seedPayments, seedTraffic } from './seed';

export const SCRIPT = '<script>window.ran=1</script>';
export const INVOICE =
  '{"id":"in_1MtHbELkdIwHu7ix","amount_due":9007199254740993,"tax":0.00,"paid":false,"discount":null,' +
  '"lines":[{"description":"Team plan","quantity":12},{"description":"Extra seats","quantity":3}]}';
const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" width="160" height="120"><circle cx="80" cy="60" r="48" fill="#5a4ae0"/>' +
  `${SCRIPT}</svg>`;
export const BODIES = {
  '/v1/invoices': ['application/json', INVOICE],
  '/receipt': [
    'text/html',
    `<!doctype html>\n<h1 class="total">Paid</h1>\n${SCRIPT}\n<img src=x onerror="window.ran=1">`,
  ],
  '/logo.svg': ['image/svg+xml', LOGO],
  '/v1/files/export': [
    'application/octet-stream',
    Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)),
  ],
  '/v1/reports/all': ['text/csv', 'ch_3MmlLrLkdIwHu7ix,2000,usd,ok\n'.repeat(65_536)],
};

/** The seeded collection, in front of an HTTPS server that has a body of each kind. */
export async function inspect({ stack, open }: ReturnType<typeof useDashboard>, screen = 'traffic') {
  const { owner, payments } = await seedPayments(stack);
  const certificate = await selfSigned([{ type: 'ip', value: '127.0.0.1' }]);
  const upstream = await startUpstream((response, { url }) => {
    const [type, body] = BODIES[url.split('?')[0]] ?? ['text/plain', 'from upstream'];
    response.writeHead(200, { 'Content-Type': type, 'Request-Id': 'req_Hc4pT0aQx7' }).end(body);
  }, certificate);
  await payments.update({
    targetUrl: upstream.url,
    settings: { upstreamCa: certificate.cert, breakpointTimeout: 170_000 },
  });
  await seedTraffic(payments, 2);
  const page = await open(screenOf(owner, payments, screen), owner);
  await page.getByText('14 requests', { exact: true }).waitFor();
  return { owner, payments, upstream, page };
}
