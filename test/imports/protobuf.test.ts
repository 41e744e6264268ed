import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { create, toBinary } from '@bufbuild/protobuf';
import { FileDescriptorSetSchema } from '@bufbuild/protobuf/wkt';
import { type Account, type Collection, signUp, succeeded } from '../support/api';
import { runCommand } from '../support/command';
import { useStack } from '../support/use-stack';

const stack = useStack();
let owner: Account;
let collection: Collection;

beforeAll(async () => void (owner = await signUp(stack)));
beforeEach(async () => void (collection = await owner.createCollection()));

const MONEY = 'syntax = "proto3";\npackage shop;\nmessage Money { int64 units = 1; }\n';
const ORDERS = `syntax = "proto3";
package shop.v1;
import "google/api/annotations.proto";
import "shop/money.proto";
message Order { string id = 1; Money total = 2; }
service Orders {
  rpc Get(Order) returns (Order) { option (google.api.http) = { get: "/v1/orders/{id}" }; }
  rpc Watch(Order) returns (stream Order);
  rpc Chat(stream Order) returns (stream Order);
}
`;
const BROKEN = MONEY.replace('= 1;', '= one;');

const upload = (path: string, text: string) =>
  owner.put(`${collection.path}/files/${path}`, Buffer.from(text));
const pathsIn = async ({ path }: { path: string }) =>
  succeeded(await owner.get(`${path}/files`)).items.map((file) => file.path);
const refusal = (words: RegExp) => ({ status: 400, text: expect.stringMatching(words) });
const fileOf = (path: string, text: string) => ({ path, base64: Buffer.from(text).toString('base64') });
const push = (files: object[], rules: object[] = [], dryRun = false) =>
  owner.post(`${collection.path}/push`, { document: { understudy: 1, rules, files }, dryRun });

test('an upload is refused with its line, unless it only waits for an import', async () => {
  expect(await upload('money.proto', BROKEN)).toMatchObject(
    refusal(/money.proto:3: Expected a field number/),
  );
  succeeded(await upload('orders.proto', ORDERS));
  succeeded(await upload('money.proto', MONEY));
  succeeded(await upload('model.pb', 'no descriptor set'));
  expect(await upload('a.proto', MONEY.replace('int64', 'int32'))).toMatchObject(
    refusal(/differently at money.proto:3/),
  );
  expect(await pathsIn(collection)).toEqual(['model.pb', 'money.proto', 'orders.proto']);
});

test('a push is refused with the line, and its dry run leaves no file', async () => {
  for (const dryRun of [true, false])
    expect(await push([fileOf('m.proto', BROKEN)], [], dryRun)).toMatchObject(
      refusal(/document.files.0: m.proto:3/),
    );
  succeeded(await push([fileOf('m.proto', MONEY)], [], true));
  expect(await pathsIn(collection)).toEqual([]);
});

const send = (file: string | Uint8Array, query = '') =>
  owner.post(`${collection.path}/import${query}`, Buffer.from(file));

test('an import stores the file, and makes a rule for each method', async () => {
  expect(await send(BROKEN, '?name=m.proto')).toMatchObject(refusal(/protos\/m.proto:3/));
  expect(await send(ORDERS)).toMatchObject(refusal(/Orders.proto:5: .*shop\/money.proto/));
  expect(succeeded(await send(MONEY, '?name=shop/money.proto'))).toMatchObject({
    format: 'protobuf',
    created: 0,
  });
  expect(succeeded(await send(ORDERS, '?dryRun=true'))).toMatchObject({ created: 3, preview: { files: 1 } });
  expect(await pathsIn(collection)).toEqual(['protos/shop/money.proto']);

  expect(succeeded(await send(`\`\`\`proto\n${ORDERS}\`\`\``))).toMatchObject({ created: 3, skipped: [] });
  expect(succeeded(await send(ORDERS.replace('string id', 'string order_id')))).toMatchObject({
    created: 0,
    updated: 3,
  });
  expect((await pathsIn(collection)).sort()).toEqual([
    'protos/shop.v1.Orders.proto',
    'protos/shop/money.proto',
  ]);
  const message = { orderId: 'order_1', total: { units: '1' } };
  const { rules } = succeeded(await owner.get(`${collection.path}/export`));
  expect(rules.map(({ rule }) => rule).filter(({ action }) => action === 'grpc')).toMatchObject([
    { name: 'Orders.Get', match: { method: 'POST', path: '/shop.v1.Orders/Get' }, config: { message } },
    { config: { messages: [{ message }, { message }] } },
    { config: { onMessage: [{ match: {}, steps: [{ data: message }] }] } },
  ]);
});

test('a descriptor set is imported as it is', async () => {
  const method = [
    { name: 'Ping', inputType: '.google.protobuf.Empty', outputType: '.google.protobuf.Empty' },
  ];
  const set = create(FileDescriptorSetSchema, {
    file: [{ name: 'ping.proto', service: [{ name: 'Pings', method }] }],
  });
  expect(succeeded(await send(toBinary(FileDescriptorSetSchema, set)))).toMatchObject({
    format: 'protobuf',
    created: 1,
  });
  expect(await pathsIn(collection)).toEqual(['protos/Pings.protoset']);
});

test('the definitions travel with the rules', async () => {
  for (const text of [MONEY, ORDERS]) succeeded(await send(text));
  const definitions = await pathsIn(collection);
  const document = succeeded(await owner.get(`${collection.path}/export`));
  succeeded(await upload('unused.txt', 'a'));

  const target = await owner.createCollection();
  const promote = async (dryRun: boolean) =>
    succeeded(await owner.post(`${collection.path}/promotions`, { targetCollectionId: target.id, dryRun }));
  expect((await promote(true)).added[0].files).toEqual(definitions);
  expect(await pathsIn(target)).toEqual([]);
  const { id } = await promote(false);
  expect(await pathsIn(target)).toEqual(definitions);
  succeeded(await owner.post(`${target.path}/promotions/${id}/revert`));
  expect(await pathsIn(target)).toEqual([]);

  for (const dryRun of [true, false])
    succeeded(await owner.post(`${target.path}/push`, { document, dryRun }));
  expect(await pathsIn(target)).toEqual(definitions);
  succeeded(await owner.post(`${(await owner.createCollection()).path}/import`, document));
  succeeded(await owner.post(`${collection.path}/copy`, { environmentId: owner.environments.staging }));
});

test('the command line sends what a file imports along with it', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'understudy-protos-'));
  const files = {
    'shop/v1/orders.proto': `${ORDERS}// import "unused.proto";\nimport "../money.proto"; import ".hidden/a.proto";`,
    'shop/money.proto': `${MONEY}import "units.proto"; message Price { Unit unit = 1; }`,
    'shop/units.proto': 'syntax = "proto3"; message Unit {}',
    'unused.proto': '',
    '.hidden/a.proto': '',
  };
  try {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    const command = runCommand(['import', 'orders.proto', '--collection', collection.subdomain], {
      env: { UNDERSTUDY_URL: stack.apiUrl, UNDERSTUDY_TOKEN: owner.token },
      cwd: join(folder, 'shop/v1'),
    });
    expect([await command.exited, command.output()]).toEqual([
      0,
      expect.stringContaining('Protobuf: 3 created'),
    ]);
    expect(await pathsIn(collection)).toEqual([
      'protos/shop/money.proto',
      'protos/shop/v1/orders.proto',
      'protos/units.proto',
    ]);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
