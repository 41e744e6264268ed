// Each rival is given fixed replies with a stated length, no templating and no logging to the console.
import { execFileSync, spawn } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { send, succeeded } from '../../test/support/api';
import { freePort } from '../../test/support/ports';
import { eventually } from '../../test/support/wait';
import { wireMockJar } from '../../test/support/wiremock';
import { BODY as body, PATH } from '../harness/charge';
import { onServerCore } from '../harness/cores';
import { stopLater } from '../harness/servers';

export const VERSIONS = { wiremock: '3.13.2', '@mockoon/cli': '9.9.0', mockttp: '4.7.0' };

const HOME = resolve('node_modules/.cache/understudy/rivals');
const HEADERS = { 'Content-Type': 'application/json', 'Content-Length': String(body.length) };

/** Paths to mock, of which the last is the one that is called; or an upstream to forward to. */
export type Job = { paths: string[] } | { upstream: string };

export function installRivals() {
  // WireMock is among the project's own development dependencies.
  const dependencies = { ...VERSIONS, wiremock: undefined };
  mkdirSync(HOME, { recursive: true });
  writeFileSync(join(HOME, 'package.json'), JSON.stringify({ private: true, dependencies }));
  if (existsSync(join(HOME, 'node_modules/.package-lock.json'))) return;
  execFileSync('npm', ['install', '--no-audit', '--no-fund', '--loglevel=error'], {
    cwd: HOME,
    stdio: 'inherit',
  });
}

async function start(commandFor: (port: number, folder: string) => string[], place = onServerCore) {
  const [port, folder] = [await freePort(), mkdtempSync(join(tmpdir(), 'understudy-rival-'))];
  const [program, ...args] = place(commandFor(port, folder));
  const child = spawn(program, args, {
    cwd: folder,
    env: { ...process.env, HOME: folder },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  stopLater(() => {
    child.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true });
  });
  const origin = `http://127.0.0.1:${port}`;
  await eventually(() => send('GET', origin + PATH), { timeoutMs: 120_000, intervalMs: 250 });
  return { origin, url: origin + PATH, body, pids: [child.pid!] };
}

/** Its job can be changed, so that one warmed-up JVM serves several races. */
export async function startWireMock({ journal, place }: { journal: boolean; place?: typeof onServerCore }) {
  const server = await start(
    (port) => [
      ...['java', '-Xmx2g', '-jar', wireMockJar()],
      ...['--port', String(port), '--bind-address', '127.0.0.1', '--container-threads', '64'],
      ...[
        '--disable-request-logging',
        '--disable-gzip',
        '--disable-response-templating',
        '--use-chunked-encoding',
        'never',
      ],
      ...(journal ? [] : ['--no-request-journal']),
    ],
    place,
  );
  // A cap on the journal costs WireMock a count of it for each request. So it has none, and is emptied instead.
  const tidy = async () => void succeeded(await send('DELETE', `${server.origin}/__admin/requests`));
  async function give(job: Job) {
    const mappings =
      'upstream' in job
        ? [{ request: { method: 'ANY' }, response: { proxyBaseUrl: job.upstream } }]
        : job.paths.map((url, at) => ({
            priority: at + 1,
            request: { method: 'GET', url },
            response: { headers: HEADERS, body },
          }));
    succeeded(await send('POST', `${server.origin}/__admin/reset`));
    succeeded(await send('POST', `${server.origin}/__admin/mappings/import`, { mappings }));
    return { ...server, ...(journal && { tidy }) };
  }
  return { ...server, give };
}

export function startMockoon(job: Job, { capture }: { capture: boolean }) {
  const routes = ('paths' in job ? job.paths : []).map((path) => ({
    uuid: crypto.randomUUID(),
    type: 'http',
    method: 'get',
    endpoint: path.slice(1),
    responses: [
      {
        uuid: crypto.randomUUID(),
        body,
        default: true,
        disableTemplating: true,
        headers: [{ key: 'Content-Type', value: 'application/json' }],
      },
    ],
  }));
  return start((port, folder) => {
    const environment = {
      uuid: crypto.randomUUID(),
      lastMigration: 33,
      port,
      hostname: '127.0.0.1',
      cors: false,
      routes,
      rootChildren: routes.map(({ uuid }) => ({ type: 'route', uuid })),
      ...('upstream' in job && { proxyMode: true, proxyHost: job.upstream }),
    };
    writeFileSync(join(folder, 'environment.json'), JSON.stringify(environment));
    return [
      ...[
        process.execPath,
        join(HOME, 'node_modules/.bin/mockoon-cli'),
        'start',
        '--data',
        'environment.json',
      ],
      // To Mockoon, 0 logs means all of them.
      ...['--repair', '--disable-log-to-file', ...(capture ? [] : ['--max-transaction-logs', '1'])],
    ];
  });
}

export function startMockttp(job: Job, { capture }: { capture: boolean }) {
  return start((port, folder) => {
    writeFileSync(
      join(folder, 'job.json'),
      JSON.stringify({ ...job, home: HOME, port, capture, body, headers: HEADERS }),
    );
    return [process.execPath, resolve('bench/rivals/mockttp.js')];
  });
}
