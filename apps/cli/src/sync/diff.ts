import { countChanges } from '@understudy/core/api';
import { printJson } from '../remote';
import { DIFFERS, type Link, describeIn, readRemote } from './link';
import { summarize } from './print-report';
import { changesBetween } from './snapshot';

/** Gives the exit code. It only reads, so a read-only token will do. */
export async function diff(link: Link, { json }: { json?: true }): Promise<number> {
  const { disk, collection } = link;
  const folder = disk.read();
  const report = changesBetween(await readRemote(link), folder);
  const differs = countChanges(report) > 0;
  if (json) printJson({ differs, ...report });
  else if (!differs) console.log(`${disk.root} and ${collection.subdomain} are the same.`);
  else
    console.log(
      `${describeIn(link, folder, report)}\n\nA push to ${collection.subdomain} would make these changes: ${summarize(report)}.`,
    );
  return differs ? DIFFERS : 0;
}
