import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import * as grpc from '@grpc/grpc-js';
import { loadSync } from '@grpc/proto-loader';
import { useGateway } from '../gateway/set-up';
import { succeeded } from '../support/api';

export const PROTO = 'test/grpc/shop.proto';
/** One more than a JavaScript number can hold. */
export const LARGE_ID = '9007199254740993';

const { Shop } = grpc.loadPackageDefinition(loadSync(PROTO, { longs: String })).shop.v1;

export const pathOf = (method: string) => `/shop.v1.Shop/${method}`;
export const grpcRule = (method: string, config = {}, match = {}) => ({
  match: { path: pathOf(method), ...match },
  action: 'grpc',
  config,
});

/** All that a call gave, once it has its status. `start` is given the callback of a call with one answer. */
export function outcome(start) {
  const seen = { messages: [], metadata: {} };
  const call = start((_error, message) => message && seen.messages.push(message));
  call.on('error', () => undefined).on('data', (message) => seen.messages.push(message));
  call.on('metadata', (metadata) => (seen.metadata = metadata.getMap()));
  const ended = new Promise((resolve) =>
    call.on('status', ({ code, details, metadata }) =>
      setImmediate(() => resolve({ ...seen, code, details, trailers: metadata.getMap() })),
    ),
  );
  return Object.assign(ended, { call, messages: seen.messages });
}

export function useGrpc() {
  const { stack, owner, collectionWith } = useGateway();
  const closers = [];
  afterEach(() => closers.splice(0).forEach((close) => close()));

  /** A client as it comes, which reaches the collection by its host name. */
  function clientOf(subdomain: string, options = {}) {
    const client = new Shop(`127.0.0.1:${stack.gatewayPort}`, grpc.credentials.createInsecure(), {
      'grpc.default_authority': `${subdomain}.localhost`,
      'grpc.enable_http_proxy': 0,
      ...options,
    });
    closers.push(() => client.close());
    return client;
  }

  async function shopWith(rules: object[], fields = {}) {
    const collection = await collectionWith([], fields);
    const { path } = collection;
    succeeded(await owner().put(`${path}/files/shop.proto`, readFileSync(PROTO, 'utf8')));
    if (rules.length > 0) await collection.addRules(rules);
    const client = clientOf(collection.subdomain);
    return {
      ...collection,
      client,
      getOrder: (query = {}, options = {}) => outcome((done) => client.GetOrder(query, options, done)),
      verify: async (match, more = {}) => succeeded(await owner().post(`${path}/verify`, { match, ...more })),
      async latestEntry() {
        const [{ id }] = succeeded(await owner().get(`${path}/traffic`)).items;
        return succeeded(await owner().get(`${path}/traffic/${id}`));
      },
    };
  }

  /** A real server, which echoes what it is sent and fails for the order 404. */
  async function realShop() {
    const server = new grpc.Server();
    server.addService(Shop.service, {
      GetOrder({ request, metadata }, done) {
        const trailers = new grpc.Metadata();
        trailers.set('x-reason', 'sold out');
        trailers.set('x-trace-bin', Buffer.from([0, 255]));
        if (request.orderId === '404')
          done({ code: grpc.status.NOT_FOUND, details: 'No café', metadata: trailers });
        else done(null, { orderId: request.orderId, item: metadata.get('x-item')[0] ?? 'real' }, trailers);
      },
      ListOrders(call) {
        for (const item of ['a', 'b']) call.write({ item });
        call.end();
      },
      AddOrders: async (call, done) =>
        done(null, { item: (await call.toArray()).map(({ item }) => item).join('+') }),
      Chat: (call) => call.on('data', (note) => call.write(note)).on('end', () => call.end()),
    });
    const port = await promisify(server.bindAsync.bind(server))(
      '127.0.0.1:0',
      grpc.ServerCredentials.createInsecure(),
    );
    closers.push(() => server.forceShutdown());
    return { targetUrl: `http://127.0.0.1:${port}`, stop: () => server.forceShutdown() };
  }

  return { stack, owner, collectionWith, clientOf, shopWith, realShop };
}
