import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const {
  home,
  port,
  capture,
  paths = [],
  upstream,
  body,
  headers,
} = JSON.parse(readFileSync('job.json', 'utf8'));
const server = createRequire(`${home}/`)('mockttp').getLocal({ recordTraffic: capture });
await server.start(port);
if (upstream) await server.forAnyRequest().always().thenForwardTo(upstream);
for (const path of paths) await server.forGet(path).always().thenReply(200, body, headers);
