import { type Client, type FoundCollection, createClient, findCollection } from '@understudy/client';
import { type Connection, findConnection } from '@understudy/platform/connection';
import { Option } from 'commander';
import { CommandError } from './failure';

export interface Remote {
  connection: Connection;
  api: Client;
}

export type RemoteCollection = Remote & FoundCollection;

export function collectionOption(): Option {
  return new Option(
    '-c, --collection <subdomain>',
    "the collection's subdomain or id; a collection's token needs none",
  ).env('UNDERSTUDY_COLLECTION');
}

export function jsonOption(): Option {
  return new Option('--json', 'print JSON');
}

export async function openRemote(): Promise<Remote> {
  const connection = await findConnection();
  return { connection, api: createClient(connection) };
}

export async function openCollection(name: string | undefined, given?: Remote): Promise<RemoteCollection> {
  const remote = given ?? (await openRemote());
  const { api, connection } = remote;
  const { orgs, apiToken } = await api.accounts.me({});
  const wanted = name ?? apiToken?.collectionId ?? undefined;
  if (wanted === undefined)
    throw new CommandError('Name a collection with --collection, or in UNDERSTUDY_COLLECTION.');

  const found = await findCollection(api, orgs, wanted);
  if (found) return { ...remote, ...found };
  throw new CommandError(`You have no collection with the subdomain or id "${wanted}" at ${connection.url}.`);
}
