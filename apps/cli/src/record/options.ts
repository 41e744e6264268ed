import type { RecordingOptions, Remark } from '@understudy/core/api';
import type { Command } from 'commander';
import { printable } from '../remote';

export interface RecordingFlags extends RecordingOptions {
  keepTokens?: true;
}

export function withRecordingFlags(command: Command): Command {
  const more = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  return command
    .option(
      '--ignore <field>',
      'a name or JSONPath in requests whose value may be anything; repeat for more',
      more,
    )
    .option(
      '--pin <field>',
      'a name or JSONPath in requests whose time or id must be as recorded; repeat for more',
      more,
    )
    .option(
      '--redact <field>',
      'a name or JSONPath in responses to mask, besides tokens; repeat for more',
      more,
    )
    .addOption(command.createOption('--keep-tokens', 'mask nothing in responses').conflicts('redact'))
    .option('--keep-cookies', 'keep Set-Cookie, unless the collection masks it')
    .option('--include-mocked', 'also record the calls that a rule answered');
}

export function recordingOptionsOf({
  ignore,
  pin,
  redact,
  keepTokens,
  keepCookies,
  includeMocked,
}: RecordingFlags): RecordingOptions {
  return { ignore, pin, redact: keepTokens ? [] : redact, keepCookies, includeMocked };
}

/** Each thing that was said of a method and path, once. */
export function describeRemarks(mark: string, remarks: Remark[]): string[] {
  return [...new Set(remarks.map(({ item, reason }) => printable(`${mark} ${item}: ${reason}`)))];
}
