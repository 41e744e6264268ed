import { realpathSync } from 'node:fs';
import {
  DEFAULT_COLLECTION,
  DEFAULT_FOLDER,
  EXEC_FOLDER,
  ifThere,
  startProject,
} from '@understudy/client/project';
import { messageOf } from '@understudy/platform/config';
import { Command, Option } from 'commander';
import { CommandError, describeFailure } from '../remote';
import { runChild } from '../run/child';

interface Options {
  folder?: string;
  collection: string;
  target?: string;
  dashboard?: true;
}

export const execCommand = new Command('exec')
  .description('run a program, such as a test suite, with a temporary Understudy of its own')
  .argument('<command...>', 'the program and its arguments, after --')
  .option('--folder <folder>', `rules and files to push first (default: "${DEFAULT_FOLDER}", if it is there)`)
  .addOption(
    new Option('-c, --collection <name>', 'the collection to make')
      .env('UNDERSTUDY_COLLECTION')
      .default(DEFAULT_COLLECTION),
  )
  .option('--target <url>', 'where calls that no rule answers are sent')
  .option('--dashboard', 'serve the dashboard too, and print its login')
  .addHelpText(
    'after',
    "\nThe program gets UNDERSTUDY_URL, UNDERSTUDY_TOKEN and UNDERSTUDY_COLLECTION. The exit code is the program's, or 2 if the instance or its rules could not be set up.",
  )
  .passThroughOptions()
  .action(
    async (
      command: string[],
      { folder = ifThere(DEFAULT_FOLDER), collection, target, dashboard }: Options,
    ) => {
      const wanted = { name: collection || DEFAULT_COLLECTION, targetUrl: target, folder };
      const { instance, env } = await startProject(wanted, { dashboard }).catch((error: unknown) => {
        throw new CommandError(describeFailure(error) ?? messageOf(error));
      });
      try {
        const { email, password } = instance.login;
        if (dashboard)
          console.error(`The dashboard is at ${instance.url}. Sign in as ${email} with ${password}`);
        const pushed = { [EXEC_FOLDER]: folder === undefined ? '' : realpathSync(folder) };
        process.exitCode = await runChild(command, { ...process.env, ...env, ...pushed });
      } finally {
        await instance.stop();
      }
    },
  );
