import { join } from 'node:path';
import runtime from './role/next.config.js';

const root = join(import.meta.dirname, '../..');

export default {
  ...runtime,
  // `npm run types` checks them.
  typescript: { ignoreBuildErrors: true },
  turbopack: { root },
  agentRules: false,
  // Browsers ask for it beside the API's own replies.
  redirects: () => [{ source: '/favicon.ico', destination: '/icon.svg', permanent: false }],
  experimental: {
    ...runtime.experimental,
    cpus: 1,
    turbopackSourceMaps: false,
    optimizePackageImports: ['radix-ui'],
  },
};
