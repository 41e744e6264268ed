// `understudy/jest`, `understudy/vitest` and `understudy/playwright`: what `understudy exec` does, as a global set-up.
import { dirname, join } from 'node:path';
import { DEFAULT_COLLECTION, DEFAULT_FOLDER, type Project, ifThere, startProject } from './project';

/** Of what each runner passes: Playwright has `configFile`, Jest `rootDir`, and Vitest `config`. */
interface RunnerConfig {
  configFile?: string;
  rootDir?: string;
  config?: { root?: string };
}

declare global {
  var understudyOfGlobalSetup: Project | undefined;
}

/** Gives the teardown. Jest takes none, so there the instance ends with the process, or with the next run in watch mode. */
export default async function setUp({ configFile, rootDir, config }: RunnerConfig = {}): Promise<
  () => Promise<void>
> {
  await globalThis.understudyOfGlobalSetup?.instance.stop();
  const root = configFile ? dirname(configFile) : (rootDir ?? config?.root ?? '.');
  const project = await startProject({
    name: process.env.UNDERSTUDY_COLLECTION || DEFAULT_COLLECTION,
    folder: ifThere(join(root, DEFAULT_FOLDER)),
  });
  globalThis.understudyOfGlobalSetup = project;
  Object.assign(process.env, project.env);
  return () => project.instance.stop();
}
