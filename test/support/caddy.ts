import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { selfSigned } from './certificates';
import { runCommand } from './command';
import { freePort } from './ports';

interface Options {
  dashboardHost: string;
  gatewayDomain: string;
  apiPort: number;
  gatewayPort: number;
}

/** A real Caddy on infra/Caddyfile, with loopback ports for the containers' addresses and certificates of its own. */
export async function startCaddy({ dashboardHost, gatewayDomain, apiPort, gatewayPort }: Options) {
  const folder = mkdtempSync(join(tmpdir(), 'understudy-caddy-'));
  const [port, httpPort] = [await freePort(), await freePort()];
  const { key, cert } = await selfSigned([{ type: 'dns', value: `*.${gatewayDomain}` }]);
  writeFileSync(join(folder, 'wildcard.key'), key);
  writeFileSync(join(folder, 'wildcard.crt'), cert);
  const local = [
    'admin off',
    'local_certs',
    'skip_install_trust',
    'ocsp_stapling off',
    'default_bind 127.0.0.1',
  ];
  const sites = readFileSync('infra/Caddyfile', 'utf8')
    .replaceAll('api:8889', `127.0.0.1:${apiPort}`)
    .replaceAll('gateway:8888', `127.0.0.1:${gatewayPort}`)
    .replaceAll('/certificates', folder);
  const config = join(folder, 'Caddyfile');
  const options = ['{', ...local, `https_port ${port}`, `http_port ${httpPort}`].join('\n');
  writeFileSync(config, sites.startsWith('{\n') ? options + sites.slice(1) : `${options}\n}\n${sites}`);

  const homes = { HOME: folder, XDG_DATA_HOME: folder, XDG_CONFIG_HOME: folder };
  const env = { ...homes, DASHBOARD_HOST: dashboardHost, GATEWAY_DOMAIN: gatewayDomain };
  const caddy = runCommand(['run', '--config', config], { program: ['caddy'], env });
  await caddy.until(
    () => /serving initial configuration/.test(caddy.output()) && /certificate obtained/.test(caddy.output()),
  );
  return {
    port,
    /** The authorities of its two certificates. */
    ca: [cert, readFileSync(join(folder, 'caddy/pki/authorities/local/root.crt'), 'utf8')],
    async stop() {
      await caddy.kill();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
