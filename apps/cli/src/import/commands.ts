import { IMPORT_FORMAT_NAMES, type ImportResult } from '@understudy/core/api';
import { Command } from 'commander';
import { collectionOption, jsonOption, openCollection, printJson, printable } from '../remote';
import { readSource } from './source';

interface Options {
  collection?: string;
  dryRun?: true;
  strict?: true;
  templating?: true;
  json?: true;
}

const MARKS = { created: '+', changed: '~', unchanged: '=' };

const importCommand = new Command('import')
  .description(
    'make rules from OpenAPI, HAR, Postman, WireMock, Mockoon, Protobuf, a curl command or an export',
  )
  .argument('<path>', 'a file, a WireMock or OpenAPI folder, or - for standard input')
  .addOption(collectionOption())
  .option('--dry-run', 'show what it would make, and change nothing')
  .option('--templating', 'make every WireMock response a template, as --global-response-templating does')
  .option('--strict', 'if anything would be skipped, change nothing and exit with 1')
  .addOption(jsonOption())
  .action(async (path: string, options: Options) => {
    const { body, name } = await readSource(path);
    const { api, at, collection } = await openCollection(options.collection);
    const send = (dryRun: boolean): Promise<ImportResult> =>
      api.imports.create({ ...at, query: { dryRun, templating: options.templating, name }, body });

    const trial = options.dryRun || options.strict ? await send(true) : undefined;
    const isRefused = options.strict === true && trial !== undefined && trial.skipped.length > 0;
    const result = trial && (options.dryRun || isRefused) ? trial : await send(false);
    if (isRefused) process.exitCode = 1;
    if (options.json) printJson(result);
    else for (const line of linesOf(result)) console.log(printable(line));
    if (options.json || result.preview) return;

    const { targetUrl } = await api.collections.get(at);
    if (targetUrl !== collection.targetUrl)
      console.log(printable(`The target is now ${targetUrl ?? 'unset'}`));
    console.log(`The rules answer at ${collection.url}`);
  });

function linesOf({ format, created, updated, skipped, preview }: ImportResult): string[] {
  const rules = (preview?.rules ?? []).filter(({ change }) => change !== 'unchanged');
  const unlisted = preview ? created + updated - preview.unchanged - rules.length : 0;
  return [
    ...rules.map(({ change, method, path, name }) => {
      const place = `${method === '*' ? 'ANY' : method} ${path}`;
      return `${MARKS[change]} ${place}${name.startsWith(place) ? '' : `  ${name}`}`;
    }),
    ...(unlisted > 0 ? [`  and ${unlisted} more`] : []),
    ...skipped.flatMap(({ item, reason }) => [`! ${item}`, `    ${reason}`]),
    `${IMPORT_FORMAT_NAMES[format]}: ${created} created, ${updated} updated, ${skipped.length} skipped or weakened.`,
    ...(preview?.targetUrl ? [`The target would be ${preview.targetUrl}`] : []),
    ...(preview ? ['That was a dry run: nothing has changed.'] : []),
  ];
}

export const importCommands: Command[] = [importCommand];
