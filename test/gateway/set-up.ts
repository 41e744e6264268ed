import { type Account, signUp } from '../support/api';
import type { Instance } from '../support/instance';
import type { StackOptions } from '../support/stack';
import { closeUpstreams } from '../support/upstream';
import { useOwnStack, useStack } from '../support/use-stack';

/** A stack, which is the file's own if there are options, with an account and the short way to a collection. */
export function useGateway(options?: StackOptions) {
  return useAccountOn(options ? useOwnStack(options) : useStack());
}

export function useAccountOn<Running extends Instance>(stack: Running) {
  let owner: Account;
  beforeAll(async () => {
    owner = await signUp(stack);
  });
  afterEach(closeUpstreams);

  async function collectionWith(rules: object[], fields = {}) {
    const collection = await owner.createCollection(fields);
    if (rules.length > 0) await collection.addRules(rules);
    return { ...collection, prefix: `/c/${collection.subdomain}` };
  }
  return {
    stack,
    owner: () => owner,
    collectionWith,
    proxyTo: ({ url }: { url: string }, settings = {}) => collectionWith([], { targetUrl: url, settings }),
  };
}

export const mock = (path: string, config = {}, more = {}) => ({
  match: { path },
  action: 'mock',
  config,
  ...more,
});

/** Checks the whole form of one of the gateway's own errors, and gives its message. */
export function expectRefusal(reply, status: number, code: string): string {
  const header = (name) => (reply.headers.get ? reply.headers.get(name) : reply.headers[name]);
  const body = JSON.parse(reply.text);
  expect({
    status: reply.status,
    header: header('x-understudy-error'),
    type: header('content-type'),
    body,
  }).toEqual({
    status,
    header: code,
    type: 'application/json',
    body: { error: { code, message: expect.any(String), requestId: expect.stringMatching(/\w{8}/) } },
  });
  return body.error.message;
}

export const rule = (action: string, config = {}, match = {}, more = {}) => ({
  match,
  action,
  config,
  ...more,
});

export function proxyAuthorization(proxyUrl: string): string {
  const { username, password } = new URL(proxyUrl);
  return `Basic ${btoa(`${username}:${password}`)}`;
}
