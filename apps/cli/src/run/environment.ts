import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rootCertificates } from 'node:tls';
import { pathToFileURL } from 'node:url';
import type { Binding } from '@understudy/client/bind';
import { entryPointOf } from '../installation';
import { javaEnvironment } from './java';

/** Each replaces the list of authorities that some family of programs trusts. */
const BUNDLE_VARIABLES = [
  'SSL_CERT_FILE',
  'CURL_CA_BUNDLE',
  'REQUESTS_CA_BUNDLE',
  'GIT_SSL_CAINFO',
  'AWS_CA_BUNDLE',
  'DENO_CERT',
  'GRPC_DEFAULT_SSL_ROOTS_FILE_PATH',
];
const PROXY_VARIABLES = [
  'http_proxy',
  'https_proxy',
  'HTTP_PROXY',
  'HTTPS_PROXY',
  'grpc_proxy',
  'UNDERSTUDY_PROXY_URL',
];
const UNSET = [
  'all_proxy',
  'ALL_PROXY',
  // gRPC's clients would read it in place of `no_proxy`.
  'no_grpc_proxy',
  // It would have Node use the proxy a second time, inside the tunnel that the preload makes.
  'NODE_USE_ENV_PROXY',
];

interface Interception {
  proxyUrl: string;
  /** The same proxy on a loopback port, which asks for no credentials. */
  localProxy: Binding;
  /** In PEM form. */
  authority: string;
  /** Understudy's own API, which a program may call without that being intercepted. */
  apiUrl: string;
  session: string;
}

/** The environment of a program whose HTTP goes through the gateway. Its certificates are written to `folder`. */
export function interceptedEnvironment(
  { proxyUrl, localProxy, authority, apiUrl, session }: Interception,
  folder: string,
): NodeJS.ProcessEnv {
  const { env } = process;
  // Whatever was trusted before still is, for hosts that are passed through.
  const write = (name: string, variables: string[], always: readonly string[]): string => {
    const files = new Set(variables.flatMap((variable) => env[variable] ?? []).filter(existsSync));
    const trusted = [authority, ...[...files].map((file) => readFileSync(file, 'utf8')), ...always];
    writeFileSync(join(folder, name), `${trusted.join('\n')}\n`);
    return join(folder, name);
  };
  const bundle = write('bundle.pem', BUNDLE_VARIABLES, rootCertificates);
  const api = new URL(apiUrl);
  const direct = `${api.hostname}:${api.port || (api.protocol === 'https:' ? 443 : 80)}`;
  const preload = `--import=${pathToFileURL(entryPointOf('preload')).href}`;
  return {
    ...env,
    ...Object.fromEntries(UNSET.map((name) => [name, undefined])),
    ...Object.fromEntries(PROXY_VARIABLES.map((name) => [name, proxyUrl])),
    ...Object.fromEntries(BUNDLE_VARIABLES.map((name) => [name, bundle])),
    ...javaEnvironment(localProxy, readFileSync(bundle, 'utf8'), folder),
    no_proxy: direct,
    NO_PROXY: direct,
    NODE_EXTRA_CA_CERTS: write('extra.pem', ['NODE_EXTRA_CA_CERTS'], []),
    NODE_OPTIONS: [env.NODE_OPTIONS, preload].filter(Boolean).join(' '),
    UNDERSTUDY_SESSION: session,
    // Its output is a pipe now, which would otherwise make it late and colourless.
    PYTHONUNBUFFERED: env.PYTHONUNBUFFERED ?? '1',
    FORCE_COLOR: env.FORCE_COLOR ?? (process.stdout.isTTY && !env.NO_COLOR ? '1' : undefined),
  };
}
