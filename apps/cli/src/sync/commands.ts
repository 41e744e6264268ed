import { Command, Option } from 'commander';
import { CommandError, collectionOption, jsonOption } from '../remote';
import { type CreateOptions, createIfMissing } from './create';
import { diff } from './diff';
import { openLink } from './link';
import { type PromoteOptions, promote } from './promote';
import { type PullOptions, pull } from './pull';
import { type PushOptions, push } from './push';
import { watch } from './watch';

interface Shared {
  collection?: string;
  json?: true;
}

function folderCommand(name: string, description: string, exitCodes: string): Command {
  return new Command(name)
    .description(description)
    .argument('[folder]', 'the folder of rules and files', 'understudy')
    .addOption(collectionOption())
    .addOption(jsonOption())
    .addHelpText('after', `\nExit codes: ${exitCodes}; 2 on any failure.`);
}

const pullCommand = folderCommand(
  'pull',
  "write a collection's rules and files to a folder, and keep the folder's own edits",
  '0 when done; 1 if both sides changed the same thing',
)
  .option('--keep-local', "where both sides changed the same thing, keep the folder's")
  .addOption(
    new Option('--force', "drop all of the folder's edits, and set a copy aside").conflicts('keepLocal'),
  )
  .action(async (folder: string, options: Shared & PullOptions) => {
    process.exitCode = await pull(await openLink(folder, options.collection), options);
  });

const diffCommand = folderCommand(
  'diff',
  'show what a push would change',
  '0 if the two are the same; 1 if they differ',
).action(async (folder: string, options: Shared) => {
  process.exitCode = await diff(await openLink(folder, options.collection), options);
});

const pushCommand = folderCommand(
  'push',
  "make a collection's rules and files equal to a folder, all at once",
  "0 when done; 1 if that would undo someone's change",
)
  .option('--dry-run', 'make every check, and change nothing')
  .option('--force', 'overwrite what others have changed since the last pull')
  .addOption(
    new Option(
      '--base <folder>',
      'what the collection should hold now, such as a checkout of the last commit',
    ).conflicts('force'),
  )
  .option('--watch', 'push again whenever the folder changes')
  .option('--create', 'make the collection if it is missing')
  .addOption(
    new Option('--environment <kind>', 'where --create makes it (default: staging)').choices([
      'development',
      'staging',
      'production',
    ]),
  )
  .option('--org <slug>', 'whose it will be, if you belong to several')
  .option('--target <url>', 'its target')
  .action(
    async (
      folder: string,
      options: Shared & PushOptions & CreateOptions & { watch?: true; create?: true },
    ) => {
      if (!options.create && (options.environment ?? options.org ?? options.target) !== undefined)
        throw new CommandError('--environment, --org and --target are for --create.');
      if (options.create && !(await createIfMissing(folder, options))) return;
      process.exitCode = await (options.watch ? watch : push)(
        await openLink(folder, options.collection),
        options,
      );
    },
  );

const promoteCommand = new Command('promote')
  .description("show how a collection's rules differ from another's, then carry them over")
  .addOption(collectionOption())
  .requiredOption('--to <subdomain>', 'the collection to promote to')
  .option('--rule <names...>', 'only the rules with these names, keys or ids')
  .option('--prune', 'remove the rules that only the target has')
  .option('--dry-run', 'show the differences, and stop')
  .option('-y, --yes', 'do not ask')
  .addOption(jsonOption())
  .addHelpText('after', '\nExit codes: 0 when done; 1 if you said no; 2 on any failure.')
  .action(async (options: PromoteOptions) => {
    process.exitCode = await promote(options);
  });

export const syncCommands: Command[] = [pullCommand, diffCommand, pushCommand, promoteCommand];
