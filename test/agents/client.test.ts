import { execFileSync } from 'node:child_process';
import { ApiError, VerificationError, connect } from 'understudy';
import { mock, proxyAuthorization, useGateway } from '../gateway/set-up';
import { send } from '../support/api';
import { converse } from '../support/wire';

const { stack, owner, collectionWith } = useGateway();

const CHARGES = { method: 'POST', path: '/v1/charges' };
const understudy = () => connect({ url: stack.apiUrl, token: owner().token });
const charge = ({ url, headers }, body = {}) => send('POST', `${url}/v1/charges`, body, headers);

async function setUp(rules = [], fields = {}) {
  const stored = await collectionWith(rules, fields);
  return { stored, pay: understudy().collection(stored.subdomain) };
}

test('sessions side by side each see their own sequence and calls, and leave nothing behind', async () => {
  const { stored, pay } = await setUp();
  const runTest = async (id) => {
    const run = await pay.session({ seed: 7 });
    await run.mock(CHARGES, { responses: [{ status: 429 }, { status: 200, body: { id } }] });
    expect([(await charge(run)).status, (await charge(run)).body]).toEqual([429, { id }]);
    await run.verify(CHARGES, { count: 2 });
    await run.close();
  };
  await Promise.all([1, 2, 3, 4, 5].map(runTest));
  expect(await stored.rules()).toHaveLength(1);
  expect((await owner().get(`${stored.path}/sessions`)).body.items).toHaveLength(1);
});

test("a session's rule beats the collection's and its own earlier ones, but hides no modifier", async () => {
  const { stored, pay } = await setUp([mock('/v1/charges', { body: 'shared' }, { priority: 2 ** 31 })]);
  const run = await pay.session();
  expect((await charge(run)).text).toBe('shared');
  await run.rule({ match: {}, action: 'modify-response', config: { setStatus: 201 } });
  await run.mock(CHARGES, { body: 'first' });
  await run.mock({}, { body: 'second' }, { times: 1 });
  expect([await charge(run), await charge(run), await charge(stored)]).toMatchObject([
    { status: 201, text: 'second' },
    { status: 201, text: 'first' },
    { status: 200, text: 'shared' },
  ]);
});

test('one seed repeats a run, and so does a reset', async () => {
  const { pay } = await setUp();
  const runs = await Promise.all([7, 7, 8].map((seed) => pay.session({ seed })));
  const ids = [];
  for (const run of runs) {
    await run.mock(CHARGES, { body: '{{$randomUUID}}' });
    ids.push((await charge(run)).text);
  }
  expect(ids[1]).toBe(ids[0]);
  expect(ids[2]).not.toBe(ids[0]);
  await runs[0].reset();
  expect(await runs[0].traffic()).toEqual([]);
  expect((await charge(runs[0])).text).toBe(ids[0]);
});

test('a failed check says what came instead', async () => {
  const run = await (await setUp()).pay.session();
  await charge(run, { amount: 5 });
  const error = await run.verify({ ...CHARGES, json: { amount: 6 } }, { count: 1 }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(VerificationError);
  expect(error.message.split('\n')).toEqual([
    'Expected exactly 1 request matching {"method":"POST","path":"/v1/charges","json":{"amount":6}}, and found 0.',
    '',
    'The closest that did not match:',
    '  POST /v1/charges',
    '    json: expected {"amount":6}, got {"amount":5}',
  ]);
  await expect(run.verify(CHARGES, { atMost: 0 })).rejects.toThrow(/at most 0 requests .* found 1\.$/);
});

test('with capture off, a check for no calls fails and says why', async () => {
  const run = await (await setUp([], { settings: { capture: false } })).pay.session();
  await expect(run.verify(CHARGES, { count: 0 })).rejects.toThrow(/capture is, or was, off/);
});

test('its URL, with the key, and its proxy URL reach one session, whose traffic is read in order', async () => {
  const run = await (await setUp([], { settings: { requireKey: true } })).pay.session({ name: 'Mine' });
  await run.mock({}, { body: 'größer' });
  await charge(run, { amount: 5 });
  const { origin } = new URL(run.url);
  const head = `Host: a\r\nConnection: close\r\nProxy-Authorization: ${proxyAuthorization(run.proxyUrl)}`;
  await converse(stack.gatewayPort, `GET ${origin}/other HTTP/1.1\r\n${head}\r\n\r\n`);
  expect(await run.traffic()).toMatchObject([
    { sessionName: 'mine', direction: 'in', requestText: '{"amount":5}', responseText: 'größer' },
    { direction: 'out', path: '/other', requestText: '' },
  ]);
});

test('`await using` closes a session, which then refuses to be used', async () => {
  const { stored, pay } = await setUp();
  const run = await pay.session();
  {
    await using held = run;
    await held.llm({});
  }
  expect(await stored.rules()).toHaveLength(1);
  await expect(run.verify({}, { count: 0 })).rejects.toThrow(/is closed/);
  await run.close();
});

test('mistakes are named', async () => {
  await expect(understudy().collection('absent').session()).rejects.toThrow(/no collection .* "absent"/);
  const run = await (await setUp()).pay.session();
  await expect(run.mock({}, { staus: 200 })).rejects.toThrow(/staus/);
  await expect(run.rule({ match: {}, action: 'mok' })).rejects.toThrow(ApiError);
});

test('an ES module imports it, and it connects by the environment', async () => {
  const { stored } = await setUp();
  const script = `import { understudy } from 'understudy';
    console.log((await understudy.collection('${stored.subdomain}').session({ name: 'esm' })).url);`;
  const env = { UNDERSTUDY_URL: stack.apiUrl, UNDERSTUDY_TOKEN: owner().token };
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    env,
    encoding: 'utf8',
  });
  expect(output).toBe(`${stored.url}--esm\n`);
});

test('rules that are given at once keep the order in which they were given', async () => {
  const run = await (
    await setUp()
  ).pay.session({ rules: [{ match: {}, action: 'mock', config: { body: 'at the start' } }] });
  await Promise.all([1, 2, 3, 4].map((body) => run.mock(CHARGES, { body }, { times: 1 })));
  const answers = [];
  while (answers.length < 5) answers.push((await charge(run)).text);
  expect(answers).toEqual(['4', '3', '2', '1', 'at the start']);
  await expect(run.mock({}, { status: 1 })).rejects.toMatchObject({ details: [{ path: 'config.status' }] });
});

test('closing a strict session fails with the calls that no rule answered, and still deletes it', async () => {
  const { stored, pay } = await setUp();
  const [clean, run] = [await pay.session({ strict: true }), await pay.session({ strict: true })];
  await run.mock({ ...CHARGES, json: { amount: 6 } });
  await charge(run, { amount: 5 });
  await clean.close();
  await expect(run.close()).rejects.toMatchObject({
    name: 'UnmatchedCallsError',
    message: [
      'No rule answered 1 call in this strict session:',
      '  POST /v1/charges',
      '    The nearest rule is POST /v1/charges, which fails on json: it expects {"amount":6}.',
    ].join('\n'),
  });
  await run.close();
  expect((await owner().get(`${stored.path}/sessions`)).body.items).toHaveLength(1);
});

test('a session that has gone passes no check', async () => {
  const { stored, pay } = await setUp();
  const run = await pay.session({ strict: true });
  await owner().delete(`${stored.path}/sessions/${run.name}`);
  await expect(run.verify({}, { count: 0 })).rejects.toThrow(/There is no session/);
  await expect(run.close()).rejects.toThrow(/cannot be checked/);
});
