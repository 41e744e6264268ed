import { Command } from 'commander';
import { collectionOption, jsonOption, openCollection, printJson, printable } from '../remote';
import { counted } from '../sync/print-report';
import { type RecordingFlags, describeRemarks, recordingOptionsOf, withRecordingFlags } from './options';

interface Options extends RecordingFlags {
  collection?: string;
  loose?: true;
  dryRun?: true;
  json?: true;
}

export const recordCommand = withRecordingFlags(
  new Command('record')
    .description("turn a session's traffic into mocks that answer the same requests again")
    .argument('<session>', 'its name')
    .addOption(collectionOption())
    .option('--loose', 'match only as much of a body as tells it from the others'),
)
  .option('--dry-run', 'show what it would make, and change nothing')
  .addOption(jsonOption())
  .action(async (session: string, options: Options) => {
    const { api, at } = await openCollection(options.collection);
    const { loose, dryRun } = options;
    const result = await api.recordings.toRules({
      ...at,
      body: { ...recordingOptionsOf(options), session, matching: loose ? 'loose' : 'exact', dryRun },
    });
    if (options.json) {
      printJson(result);
      return;
    }
    const lines = [
      ...result.items.map(({ name }) => printable(`+ ${name}`)),
      ...describeRemarks('-', result.notes),
      ...describeRemarks('!', result.skipped),
      `${dryRun ? 'Would make' : 'Made'} ${counted(result.created, 'mock')}, and left out ${counted(result.skipped.length, 'call')}.`,
    ];
    console.log(lines.join('\n'));
  });
