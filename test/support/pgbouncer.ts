import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand } from './command';
import { freePort } from './ports';
import { findProgram } from './programs';

/** A real PgBouncer in front of the server of `databaseUrl`. */
export async function startPgBouncer(databaseUrl: string, settings: Record<string, string> = {}) {
  const { hostname, port: serverPort, username, password } = new URL(databaseUrl);
  const port = await freePort();
  // Not TMPDIR, which `nobody` may be unable to enter.
  const folder = mkdtempSync('/tmp/understudy-pgbouncer-');
  const all = {
    listen_addr: '127.0.0.1',
    listen_port: port,
    unix_socket_dir: '',
    auth_type: 'plain',
    auth_file: join(folder, 'users'),
    default_pool_size: 40,
    ...(process.getuid() === 0 && { user: 'nobody' }),
    ...settings,
  };
  const lines = Object.entries(all).map(([name, value]) => `${name} = ${value}`);
  const files = {
    users: `"${username}" "${password}"`,
    'pgbouncer.ini': ['[databases]', `* = host=${hostname} port=${serverPort}`, '[pgbouncer]', ...lines].join(
      '\n',
    ),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), `${text}\n`);
  for (const name of [...Object.keys(files), '.']) chmodSync(join(folder, name), 0o755);

  const pooler = runCommand([join(folder, 'pgbouncer.ini')], { program: [findProgram('pgbouncer')] });
  await pooler.until(() => pooler.output().includes('process up'));
  return {
    url: Object.assign(new URL(databaseUrl), { port }).href,
    async stop() {
      await pooler.kill();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
