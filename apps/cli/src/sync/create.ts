import { allItems, findCollection } from '@understudy/client';
import type { Org } from '@understudy/core/api';
import { CommandError, openRemote } from '../remote';
import { Disk } from './folder/disk';

export interface CreateOptions {
  collection?: string;
  org?: string;
  environment?: string;
  target?: string;
  dryRun?: true;
}

/** For `push --create`. False if the collection is missing still, as after a dry run. */
export async function createIfMissing(folder: string, options: CreateOptions): Promise<boolean> {
  const { collection: subdomain, environment = 'staging', target: targetUrl } = options;
  if (subdomain === undefined)
    throw new CommandError('--create needs the subdomain, in --collection or UNDERSTUDY_COLLECTION.');
  const { api } = await openRemote();
  const { orgs } = await api.accounts.me({});
  const found = await findCollection(api, orgs, subdomain);
  if (found && targetUrl !== undefined && found.collection.targetUrl !== targetUrl)
    console.error(
      `${subdomain} exists, and keeps its own target. --target is only for a collection that is made.`,
    );
  if (found) return true;
  // First, as a subdomain is taken for ever.
  new Disk(folder).read();
  const { id: org, slug } = chosenOrg(orgs, options.org);
  const place = `${subdomain} in the ${environment} environment of ${slug}`;
  if (options.dryRun) {
    console.error(`Would create ${place}, and push all of the folder.`);
    return false;
  }
  const environmentId =
    (await allItems(api.environments.list, { org })).find(({ kind }) => kind === environment)?.id ?? '';
  const { url } = await api.collections.create({
    org,
    body: { name: subdomain, subdomain, environmentId, targetUrl },
  });
  console.error(`Created ${place}, at ${url}`);
  return true;
}

function chosenOrg(orgs: Org[], name: string | undefined): Org {
  const [only, another] =
    name === undefined ? orgs : orgs.filter(({ id, slug }) => id === name || slug === name);
  if (only && !another) return only;
  throw new CommandError(
    `Name one of your organizations with --org: ${orgs.map(({ slug }) => slug).join(', ') || 'you have none'}.`,
  );
}
