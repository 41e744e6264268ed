import { Links, acceptLinks } from './links';

const turn = () => new Promise((resolve) => setTimeout(resolve, 1));

/** Sends until the link is up, as the first call goes by the bus. */
async function sendOnceLinked(links, gateways, call) {
  while (!links.send(gateways, call)) await turn();
}

test('a call is linked only if every gateway can be reached so, and only with its password', async () => {
  const heard = [];
  const link = await acceptLinks(async (call) => heard.push(call) > 0);
  expect(link !== undefined).toBe(process.platform === 'linux');
  if (link === undefined) return;

  const here = { id: 'here', link };
  let links;
  const acknowledged = new Promise(
    (resolve) =>
      (links = new Links(
        (...given) => resolve(given),
        () => undefined,
      )),
  );
  const call = { type: 'apply', ticket: '1', change: { subdomain: 'pay', sessions: ['a'] } };
  await sendOnceLinked(links, [here], call);
  expect(await acknowledged).toEqual(['1', 'here']);
  for (const elsewhere of [null, 'understudy-absent password'])
    expect(
      links.send([here, { id: 'elsewhere', link: elsewhere }], { type: 'store-traffic', ticket: '2' }),
    ).toBe(false);

  await new Promise((broken) => {
    const stranger = new Links(() => undefined, broken);
    stranger.send([{ id: 'here', link: link.replace(/ .*/, ' a-guess') }], {
      type: 'store-traffic',
      ticket: '3',
    });
  });
  expect(heard).toEqual([call]);
});
