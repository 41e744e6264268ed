import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { CODE_CACHE, UNOPTIMIZED, runCommand } from '../support/command';
import { livingProcesses } from '../support/processes';

const PACKAGES = ['jest', 'vitest', 'stripe', '@playwright/test', 'acorn', 're2js', 'zod'];

/** The code blocks of a page, or of some of its sections, by the file name in the first line of each. */
export function filesIn(page: string, ...headings: string[]): Record<string, string> {
  const sections = readFileSync(`docs/${page}`, 'utf8').split(/^## /m);
  const text = sections
    .filter((section) => headings.length === 0 || headings.includes(section.split('\n')[0]))
    .join('');
  return Object.fromEntries(
    [...text.matchAll(/^```\w+\n(?:\/\/|#) (\S+)\n(.*?)^```/gms)].map(([, name, code]) => [name, code]),
  );
}

/** For each test, a user's project with the package in it, and a TMPDIR of its own. */
export function useProject() {
  let home: string;
  const launched: ReturnType<typeof runCommand>[] = [];
  beforeEach(() => {
    home = realpathSync(mkdtempSync(join(tmpdir(), 'understudy-project-')));
    mkdirSync(join(home, 'tmp'));
    const links = [
      ['understudy/dist/cli.js', 'dist/cli.js'],
      ...PACKAGES.map((name) => [name, `node_modules/${name}`]),
    ];
    for (const [name, target] of links) symlinkSync(realpathSync(target), placed(`node_modules/${name}`));
    // Copied, as runners treat what is linked from outside node_modules as the project's own source.
    for (const file of ['package.json', 'dist/client.cjs', 'dist/global-setup.cjs'])
      copyFileSync(file, placed(`node_modules/understudy/${file}`));
    write({ 'package.json': '{}' });
  });
  afterEach(async () => {
    await Promise.all(launched.splice(0).map((command) => command.kill()));
    rmSync(home, { recursive: true });
  });

  function placed(name: string) {
    const path = join(home, 'project', name);
    mkdirSync(dirname(path), { recursive: true });
    return path;
  }

  function write(files: Record<string, string>) {
    for (const [name, text] of Object.entries(files)) writeFileSync(placed(name), text);
  }

  /** Runs Node there. */
  function launch(args: string[], env = {}, detached = false) {
    const own = {
      TMPDIR: join(home, 'tmp'),
      // A temporary instance's roles then start as cheaply as those of the other tests.
      NODE_OPTIONS: CODE_CACHE,
      TEST_ROLE_FLAGS: UNOPTIMIZED.join(' '),
      JEST_WORKER_ID: undefined,
      NO_COLOR: '1',
      FORCE_COLOR: undefined,
    };
    const command = runCommand(args, {
      program: [process.execPath],
      cwd: join(home, 'project'),
      env: { ...own, ...env },
      detached,
    });
    launched.push(command);
    return command;
  }

  return {
    placed,
    write,
    launch,
    async run(args: string[], env = {}) {
      const command = launch(args, env);
      return { code: await command.exited, output: command.output() };
    },
    /** The folders and the supervisors of temporary instances. */
    leftovers: () => [
      ...readdirSync(join(home, 'tmp')).filter((name) => name.startsWith('understudy')),
      ...livingProcesses().filter(({ command }) => command.includes(join(home, 'tmp/understudy'))),
    ],
  };
}

export const UNDERSTUDY = 'node_modules/understudy/dist/cli.js';
