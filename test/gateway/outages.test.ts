import { startUpstream } from '../support/upstream';
import { useEmbeddedStack } from '../support/use-stack';
import { rawRequest } from '../support/wire';
import { expectRefusal, mock, useAccountOn } from './set-up';

const { stack, collectionWith } = useAccountOn(useEmbeddedStack());

test('a gateway serves on from its last good table when the API and Postgres are gone', async () => {
  const upstream = await startUpstream();
  const used = await collectionWith([mock('/a', { body: 'cached' })], { targetUrl: upstream.url });
  const unused = await collectionWith([mock('/a')]);
  const gateway = await stack.startRole('gateway');
  await rawRequest(`${gateway.url}${used.prefix}/a`);

  await stack.supervisor.stop();
  await gateway.until(() => gateway.output().includes('serving the rules last loaded'));

  expect((await rawRequest(`${gateway.url}${used.prefix}/a`)).text).toBe('cached');
  expect((await rawRequest(`${gateway.url}${used.prefix}/b`)).text).toBe('from upstream');
  expectRefusal(await rawRequest(`${gateway.url}${unused.prefix}/a`), 503, 'OVERLOADED');
});
