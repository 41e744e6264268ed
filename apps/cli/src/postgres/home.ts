import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import {
  appendFileSync,
  chownSync,
  closeSync,
  lchownSync,
  mkdirSync,
  openSync,
  readFileSync,
  readdirSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { StartupError } from '@understudy/platform/config';
import type { DataFolder } from '../data-folder/data-folder';
import { ownBinaries, sharedBinaries } from './binaries';

export const HOME = 'postgres';

const LOG_LINES_SHOWN = 5;

interface Account {
  uid: number;
  gid: number;
}

/**
 * The folder that belongs to Postgres, and the way to run its programs there.
 *
 * Postgres refuses to run as root, and no other account may be able to walk down to the data folder.
 * So root opens the folder and hands the descriptor down, and the programs reach it through /proc.
 * No folder above it has to be opened up.
 */
export class PostgresHome {
  readonly path: string;
  /** `path`, as the programs must spell it. */
  readonly innerPath: string;
  private readonly log: string;
  private readonly binaries: string;
  /** Unset unless we are root. */
  private readonly account: Account | undefined;

  /** A `temporary` server stays in its supervisor's process group, where it can be found if that is killed. */
  constructor(
    folder: DataFolder,
    private readonly temporary: boolean,
  ) {
    this.path = folder.pathOf(HOME);
    this.log = folder.pathOf('postgres.log');
    mkdirSync(this.path, { recursive: true, mode: 0o700 });
    this.account = process.getuid?.() === 0 ? handOver(this.path) : undefined;
    this.binaries = this.account ? sharedBinaries() : ownBinaries();
    this.innerPath = this.account && process.platform === 'linux' ? '/proc/self/fd/3' : this.path;
  }

  /** Writes a file that only Postgres can read. */
  write(name: string, text: string): void {
    const path = join(this.path, name);
    writeFileSync(path, text, { mode: 0o600, flag: 'wx' });
    if (this.account) lchownSync(path, this.account.uid, this.account.gid);
  }

  spawn(program: 'initdb' | 'postgres', args: string[]): ChildProcess {
    const log = openSync(this.log, 'a', 0o600);
    const home = openSync(this.path, 'r');
    const child = spawn(join(this.binaries, 'bin', program), args, {
      ...this.account,
      cwd: '/',
      env: { LC_ALL: 'C', TZ: 'UTC' },
      stdio: ['ignore', log, log, home],
      // In a process group of its own, the server is spared the Ctrl-C and outlasts the draining roles.
      detached: program === 'postgres' && !this.temporary,
    });
    closeSync(log);
    closeSync(home);
    return child.on('error', (error) => appendFileSync(this.log, `${error.message}\n`));
  }

  failure(what: string): StartupError {
    const lastLines = readFileSync(this.log, 'utf8').trimEnd().split('\n').slice(-LOG_LINES_SHOWN);
    return new StartupError([`${what} The end of ${this.log}:`, ...lastLines].join('\n  '));
  }
}

/** Gives the account to run as: the folder's owner, or `nobody` for a folder that root made or restored. */
function handOver(path: string): Account {
  const { uid, gid } = statSync(path);
  if (uid !== 0) return { uid, gid };
  const nobody = { uid: idOfNobody('-u'), gid: idOfNobody('-g') };
  // The folder itself comes last, so that a hand-over cut short is done again.
  for (const name of readdirSync(path, { recursive: true, encoding: 'utf8' })) {
    lchownSync(join(path, name), nobody.uid, nobody.gid);
  }
  chownSync(path, nobody.uid, nobody.gid);
  return nobody;
}

function idOfNobody(flag: '-u' | '-g'): number {
  try {
    return Number(execFileSync('/usr/bin/id', [flag, 'nobody'], { encoding: 'utf8', stdio: 'pipe' }));
  } catch (cause) {
    throw new StartupError(
      'Postgres does not run as root, and there is no account `nobody` to run it as. ' +
        'Run Understudy as an ordinary user, or set UNDERSTUDY_DATABASE_URL.',
      { cause },
    );
  }
}
