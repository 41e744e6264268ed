import { signUp } from '../test/support/api';
import { BODY as body, PATH } from './harness/charge';
import type { Finding } from './harness/findings';
import { race, ratio } from './harness/race';
import { startPeer, startUnderstudy } from './harness/servers';

export async function proxy(): Promise<Finding[]> {
  const [stack, upstream] = [await startUnderstudy(), await startPeer('upstream', body, 'load')];
  const owner = await signUp(stack);
  const collection = await owner.createCollection({ targetUrl: upstream.url, settings: { capture: false } });
  const peer = await startPeer('http-proxy', upstream.url);

  const { 'plain http-proxy': plain, gateway } = await race({
    'plain http-proxy': { ...peer, url: peer.url + PATH, body },
    gateway: { url: collection.url + PATH, body, pids: [stack.pids.gateway!] },
  });
  return [{ name: 'Proxy ÷ plain http-proxy', value: ratio(gateway, plain), atLeast: 0.8 }];
}
