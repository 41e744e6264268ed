import { readFileSync } from 'node:fs';
import { signUp, succeeded } from '../test/support/api';
import { BODY as body, PATH, chargeMock } from './harness/charge';
import type { Finding } from './harness/findings';
import { race, ratio } from './harness/race';
import { startPeer, startUnderstudy } from './harness/servers';

const PROTO = 'test/grpc/shop.proto';
const METHOD = '/shop.v1.Shop/GetOrder';
const ORDER = { orderId: 7, item: 'A book', paid: true };
/** A query for that order, and the order, each in its frame. */
const CALL = {
  http2: true,
  grpc: Buffer.from('\0\0\0\0\x02\x08\x07'),
  body: '\0\0\0\0\x0c\x08\x07\x12\x06A book\x18\x01',
} as const;

export async function http2(): Promise<Finding[]> {
  const stack = await startUnderstudy();
  const owner = await signUp(stack);
  const settings = { capture: false };
  const [plain, fixed, templated] = await Promise.all(
    [1, 2, 3].map(() => owner.createCollection({ settings })),
  );
  await plain.addRule(chargeMock(PATH));
  for (const { path } of [fixed, templated])
    succeeded(await owner.put(`${path}/files/shop.proto`, readFileSync(PROTO)));
  await fixed.addRule({ match: { path: METHOD }, action: 'grpc', config: { message: ORDER } });
  await templated.addRule({
    match: { path: METHOD, json: { orderId: 7 } },
    action: 'grpc',
    config: { message: { ...ORDER, orderId: "{{$reqBody['orderId']}}" } },
  });
  const [bare, grpcJs] = [
    await startPeer('bare-http2', body),
    await startPeer('grpc-js', [PROTO, JSON.stringify(ORDER)]),
  ];
  const pids = [stack.pids.gateway!];
  const mocks = await race({
    'bare node:http2': { ...bare, url: bare.url + PATH, body, http2: true },
    mock: { url: plain.url + PATH, body, pids, http2: true },
  });
  const calls = await race({
    'plain grpc-js': { ...grpcJs, ...CALL, url: grpcJs.url + METHOD },
    'gRPC mock': { ...CALL, url: fixed.url + METHOD, pids },
    'matched and templated': { ...CALL, url: templated.url + METHOD, pids },
  });
  return [
    {
      name: 'HTTP/2 mock ÷ bare node:http2',
      value: ratio(mocks.mock, mocks['bare node:http2']),
      atLeast: 0.85,
    },
    {
      name: 'Unary gRPC mock ÷ plain grpc-js',
      value: ratio(calls['gRPC mock'], calls['plain grpc-js']),
      atLeast: 1,
    },
    {
      name: 'The same, matched on its message and templated',
      value: ratio(calls['matched and templated'], calls['plain grpc-js']),
      atLeast: 0.5,
    },
  ];
}
