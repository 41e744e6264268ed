import { ApiError, type Client, createClient } from '@understudy/client';
import type { Collection } from '@understudy/core/api';
import { type Connection, findConnection } from '@understudy/platform/connection';
import { Option } from 'commander';
import { CommandError } from './failure';

export interface Remote {
  connection: Connection;
  api: Client;
}

export interface RemoteCollection extends Remote {
  collection: Collection;
  /** Spread it into a call: `api.rules.list({ ...at })`. */
  at: { org: string; collection: string };
}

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

/** Subdomains are unique in an instance, so the organization need not be named. */
export async function openCollection(name: string | undefined, given?: Remote): Promise<RemoteCollection> {
  const remote = given ?? (await openRemote());
  const { api, connection } = remote;
  const { orgs, apiToken } = await api.accounts.me({});
  const wanted = name ?? apiToken?.collectionId ?? undefined;
  if (wanted === undefined)
    throw new CommandError('Name a collection with --collection, or in UNDERSTUDY_COLLECTION.');

  for (const { id: org } of orgs) {
    try {
      const collection = await api.collections.get({ org, collection: wanted });
      return { ...remote, collection, at: { org, collection: collection.id } };
    } catch (error) {
      if (!(error instanceof ApiError) || error.status !== 404) throw error;
    }
  }
  throw new CommandError(`You have no collection with the subdomain or id "${wanted}" at ${connection.url}.`);
}
