import { type Account, type Collection, signUp, succeeded } from '../support/api';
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
