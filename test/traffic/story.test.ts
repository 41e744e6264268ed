import { mock } from '../gateway/set-up';
import { apiClient, send, signUp, succeeded } from '../support/api';
import { closeUpstreams, startUpstream } from '../support/upstream';
import { useStack } from '../support/use-stack';
import { eventually } from '../support/wait';
import { watched } from './set-up';

afterEach(closeUpstreams);

const stack = useStack();

test('test runs share a collection across two gateways and two APIs', async () => {
  const [gateway, api, owner] = await Promise.all([
    stack.startRole('gateway'),
    stack.startRole('api'),
    signUp(stack),
  ]);
  const second = apiClient({ apiUrl: api.url }, owner.token);
  const hanging = [];
  const upstream = await startUpstream((response, { url }) =>
    url === '/hangs' ? hanging.push(response) : response.end(),
  );
  const rules = [
    mock('/slow', { delay: 600_000 }),
    { match: { path: '/own', session: 'one' }, action: 'mock', config: { body: 'only for one' } },
  ];
  const pay = await watched(owner, rules, { targetUrl: upstream.url });
  const urlsOf = (session) =>
    [stack.gatewayUrl, gateway.url].map((url) => `${url}/c/${pay.subdomain}--${session}`);
  const [one, two] = [urlsOf('one'), urlsOf('two')];

  // Whatever has been answered is counted, whichever gateway had it.
  for (let round = 1; round <= 5; round++) {
    await Promise.all([...one, ...two].map((url) => send('GET', `${url}/own`)));
    const asked = { match: { path: '/own' }, session: 'one', count: 2 * round };
    expect((await second.post(`${pay.path}/verify`, asked)).body).toMatchObject({
      ok: true,
      complete: true,
    });
  }
  expect(new Set((await pay.list()).map(({ seq }) => seq)).size).toBe(20);

  // A caller gives up on a slow mock.
  const caller = new AbortController();
  const slow = fetch(`${two[1]}/slow`, { signal: caller.signal });
  await eventually(async () => (await pay.paths()).includes('/slow'));
  caller.abort();
  await expect(slow).rejects.toThrow('aborted');
  expect(await pay.verify({ path: '/slow' }, { session: 'two', count: 1 })).toMatchObject({
    ok: true,
    count: 1,
  });
  await eventually(async () =>
    expect(await pay.latest()).toMatchObject({ errorCode: 'CALLER_LEFT', status: null }),
  );

  // Both gateways hear of a replay, and one sends it.
  const { id } = await pay.latest('session=two&q=own');
  const sent = upstream.received.length;
  expect(succeeded(await second.post(`${pay.path}/traffic/${id}/replay`))).toMatchObject({
    status: 200,
    sessionName: 'two',
  });
  expect(upstream.received).toHaveLength(sent + 1);

  // What began before a reset does not turn up after it.
  const begun = one.map((url) => send('GET', `${url}/hangs`));
  await eventually(() => hanging.length === 2);
  succeeded(await second.post(`${pay.path}/sessions/one/reset`));
  for (const response of hanging) response.end();
  await Promise.all(begun);
  expect((await send('GET', `${one[1]}/own`)).text).toBe('only for one');
  expect(await pay.paths('session=one')).toEqual(['/own']);
  expect(await pay.list('session=two')).toHaveLength(12);

  // A session takes its rules and its traffic with it, and its name starts afresh.
  await pay.post('/sessions/one/activate');
  const { id: deletedId } = await pay.get('/sessions/one');
  succeeded(await second.delete(`${pay.path}/sessions/one`));
  expect((await pay.get('/sessions/default')).isActive).toBe(true);
  expect((await send('GET', `${one[0]}/own`)).text).toBe('');
  const entries = await pay.list('session=one');
  expect(entries).toMatchObject([{ isMocked: false }]);
  expect(entries[0].sessionId).not.toBe(deletedId);

  succeeded(await second.delete(`${pay.path}/traffic?session=two`));
  expect(await pay.list()).toEqual(entries);
}, 120_000);
