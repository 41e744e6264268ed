import { allItems } from '@understudy/client';
import { sessionNameSchema } from '@understudy/core';
import { routes } from '@understudy/core/api';
import { z } from 'zod';
import { openCollection, openRemote } from '../remote';
import { collectionField, pageFields, tool } from './tool';

const MAX_COLLECTIONS = 100;

export const collectionTools = [
  tool('list_collections', {
    title: 'List collections',
    description:
      'Lists the collections that you can use. Other tools take a `subdomain` as their `collection`. `url` is the base URL to send requests to, and `targetUrl` the real API behind it. A change in a shared environment (staging, production) reaches other people.',
    effect: 'reads',
    input: z.strictObject({
      search: z.string().max(200).optional().describe('Text in the name or the subdomain'),
    }),
    async run({ search = '' }) {
      const { api } = await openRemote();
      const items = [];
      for (const { id: org, name: organization } of (await api.accounts.me({})).orgs) {
        const environments = await allItems(api.environments.list, { org });
        for (const collection of await allItems(api.collections.list, { org })) {
          // Not `proxyUrl`: it holds the collection's key, which has no place in a conversation.
          const { subdomain, name, url, targetUrl, environmentId } = collection;
          if (!`${name} ${subdomain}`.toLowerCase().includes(search.toLowerCase())) continue;
          const environment = environments.find(({ id }) => id === environmentId)?.kind;
          items.push({ subdomain, name, organization, environment, url, targetUrl });
        }
      }
      return { total: items.length, items: items.slice(0, MAX_COLLECTIONS) };
    },
  }),

  tool('list_sessions', {
    title: 'List sessions',
    description: 'Lists the named runs of a collection. Requests that name no session go to the active one.',
    effect: 'reads',
    input: z.strictObject({ collection: collectionField, ...pageFields }),
    async run({ collection, ...query }) {
      const { api, at } = await openCollection(collection);
      return api.sessions.list({ ...at, query });
    },
  }),

  tool('create_session', {
    title: 'Create a session',
    description:
      'Starts a run with its own traffic and rule state. A request joins it with the header `X-Understudy-Session: <name>`. With a `seed`, all that is random in it can be replayed exactly. An `ephemeral` one needs no name, takes its own `rules`, and leaves nothing behind once it has been idle for `ttlMs`. In a `strict` one, no call reaches the default rule, and list_sessions shows those that went unanswered.',
    effect: 'adds',
    input: routes.sessions.create.body.extend({ collection: collectionField }),
    async run({ collection, ...body }) {
      const { api, at } = await openCollection(collection);
      // The others hold the collection's key.
      const { proxyUrl, headers, ...session } = await api.sessions.create({ ...at, body });
      return session;
    },
  }),

  tool('reset_session', {
    title: 'Reset a session',
    description:
      "Deletes a session's traffic for good, and starts its sequences, scenarios, counts and rate limits again. Rules stay.",
    effect: 'overwrites',
    input: z.strictObject({
      collection: collectionField,
      session: sessionNameSchema.describe('Its name, such as `default`'),
    }),
    async run({ collection, session: name }) {
      const { api, at } = await openCollection(collection);
      return api.sessions.reset({ ...at, name });
    },
  }),
];
