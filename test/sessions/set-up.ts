import { mock, useGateway } from '../gateway/set-up';
import { send, succeeded } from '../support/api';

export const says = (body, path = '/a', more = {}) => mock(path, { body }, more);

export function useSessions() {
  const { stack, owner, collectionWith } = useGateway();

  /** A collection whose default rule answers `default`, with the short ways to its sessions. */
  async function setUp(rules = [], fields = {}) {
    const collection = await collectionWith(rules, fields);
    await collection.updateRule((await collection.defaultRule()).id, {
      action: 'mock',
      config: { body: 'default' },
    });
    const read = async (path) => succeeded(await owner().get(collection.path + path));

    async function open(given = {}) {
      const created = succeeded(
        await owner().post(`${collection.path}/sessions`, { ephemeral: true, ...given }),
      );
      const path = `${collection.path}/sessions/${created.name}`;
      const call = (callPath, gatewayUrl = stack.gatewayUrl, body?) =>
        send(
          body ? 'POST' : 'GET',
          created.url.replace(stack.gatewayUrl, gatewayUrl) + callPath,
          body,
          created.headers,
        );
      return {
        ...created,
        path,
        call,
        answer: async (callPath, gatewayUrl?) => (await call(callPath, gatewayUrl)).text,
        add: async (...list) => succeeded(await owner().post(`${path}/rules`, { rules: list })).items,
        verify: async (match, more = {}) =>
          succeeded(await owner().post(`${path}/verify`, { match, ...more })),
        read: async () => succeeded(await owner().get(path)),
        close: async () => succeeded(await owner().delete(path)),
      };
    }

    /** All that a test must leave as it found it. */
    async function traces() {
      return {
        revision: (await read('')).revision,
        audit: succeeded(
          await owner().get(`${owner().orgPath}/audit?collectionId=${collection.id}`),
        ).items.map(({ action }) => action),
        bin: (await read('/rules?deleted=true')).items,
        rules: (await read('/rules')).items.length,
        sessions: (await read('/sessions')).items.map(({ name }) => name),
        traffic: (await read('/traffic')).items,
      };
    }

    return { collection, read, open, traces };
  }

  return { stack, owner, setUp };
}
