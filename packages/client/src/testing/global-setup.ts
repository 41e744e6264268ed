// `understudy/jest`, `understudy/vitest` and `understudy/playwright`: what `understudy exec` does, as a global set-up.
import { realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import {
  DEFAULT_COLLECTION,
  DEFAULT_FOLDER,
  EXEC_FOLDER,
  type Project,
  ifThere,
  startProject,
} from './project';

/** Of what each runner passes. */
interface Runner {
  /** Playwright's. */
  configFile?: string;
  /** Jest's. A project is a folder, a configuration file or a configuration. */
  rootDir?: string;
  projects?: (string | { rootDir?: string })[];
  /** Vitest's, which calls the set-up once for each project. */
  config?: { root?: string; env?: Record<string, string> };
  vite?: { config: { configFile?: string } };
}

declare global {
  /** By root. A runner may load this file anew for each call. */
  var understudiesOfGlobalSetup: Map<string, Project> | undefined;
}

/** Gives the teardown. Jest takes none, so there the instance ends with the process, or with the next run in watch mode. */
export default async function setUp(runner: Runner = {}): Promise<() => Promise<void>> {
  const { configFile, rootDir, config } = runner;
  const root = configFile ? dirname(configFile) : (rootDir ?? config?.root ?? '.');
  const folder = rootDir === undefined ? nearestFolder(root, runner) : onlyFolder(rootDir, runner);
  if (isServedByExec(folder)) return () => Promise.resolve();

  const running = (globalThis.understudiesOfGlobalSetup ??= new Map<string, Project>());
  await running.get(root)?.instance.stop();
  const project = await startProject({
    name: process.env.UNDERSTUDY_COLLECTION || DEFAULT_COLLECTION,
    folder,
  });
  running.set(root, project);
  Object.assign(process.env, project.env);
  // Vitest's projects share the process's environment, but each has this on top of it.
  if (config) config.env = { ...config.env, ...project.env };
  return () => project.instance.stop();
}

function folderIn(root: string): string[] {
  const folder = ifThere(join(root, DEFAULT_FOLDER));
  return folder === undefined ? [] : [realpathSync(folder)];
}

/** Vitest's root is where it was run, which may be below its configuration. */
function nearestFolder(root: string, { vite }: Runner): string | undefined {
  const { configFile } = vite?.config ?? {};
  return [root, ...(configFile ? [dirname(configFile)] : [])].flatMap(folderIn)[0];
}

function onlyFolder(rootDir: string, { projects = [] }: Runner): string | undefined {
  const roots = projects.map((project) => {
    const given = typeof project === 'string' ? project : (project.rootDir ?? '.');
    const path = resolve(rootDir, given.replace('<rootDir>', '.'));
    return statSync(path, { throwIfNoEntry: false })?.isFile() ? dirname(path) : path;
  });
  const folders = [...new Set([rootDir, ...roots].flatMap(folderIn))];
  if (folders.length <= 1) return folders[0];
  throw new Error(
    `Jest runs one set-up for all its projects, so they cannot each have their own rules: ${folders.join(', ')}. ` +
      'Run Jest in each project by itself, or keep one folder.',
  );
}

function isServedByExec(folder: string | undefined): boolean {
  const pushed = process.env[EXEC_FOLDER];
  if (pushed === undefined) return false;
  if (folder === undefined || folder === pushed) return true;
  if (pushed === '') return false;
  throw new Error(
    `\`understudy exec\` has pushed ${pushed}, but this project has ${folder}. Leave out either \`exec\` or the global set-up.`,
  );
}
