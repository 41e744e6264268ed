import { join } from 'node:path';

const root = join(import.meta.dirname, '../..');

export default {
  // It finds the few files of Next that a server needs. scripts/build-dashboard.js ships those, and no compiler.
  output: 'standalone',
  outputFileTracingRoot: root,
  poweredByHeader: false,
  images: { unoptimized: true },
  // `npm run types` checks them.
  typescript: { ignoreBuildErrors: true },
  turbopack: { root },
  agentRules: false,
  // Browsers ask for it beside the API's own replies.
  redirects: () => [{ source: '/favicon.ico', destination: '/icon.svg', permanent: false }],
  experimental: {
    // The installation's folder may be read-only.
    isrFlushToDisk: false,
    cpus: 1,
    turbopackSourceMaps: false,
    optimizePackageImports: ['radix-ui'],
  },
};
