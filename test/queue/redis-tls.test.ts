import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'node:tls';
import { useScratch } from '../lifecycle/fixtures';
import { describeWithRedis } from '../support/backends';
import { selfSigned } from '../support/certificates';
import { runCommand } from '../support/command';
import { outsideDatabase } from '../support/shared-stack';
import { relay } from '../support/wire';

describeWithRedis('with rediss://', (redis) => {
  const scratch = useScratch();

  test('every connection names the host, as a service that routes by SNI needs', async () => {
    const tls = await selfSigned([{ type: 'dns', value: 'localhost' }]);
    const names = [];
    const front = createServer(tls, (socket) => {
      names.push(socket.servername);
      relay(socket, redis.port);
    });
    await once(front.listen(0, '127.0.0.1'), 'listening');
    const ca = join(scratch.folder(), 'ca.pem');
    writeFileSync(ca, tls.cert);
    const UNDERSTUDY_REDIS_URL = `rediss://:${redis.password}@localhost:${front.address().port}`;
    const env = { ...(await outsideDatabase()), UNDERSTUDY_REDIS_URL, NODE_EXTRA_CA_CERTS: ca };

    const worker = runCommand(['start', 'worker'], { env });
    try {
      // BullMQ makes the connections that wait for jobs by itself.
      await worker.until(async () => /flags=b/.test(await redis.command('CLIENT', 'LIST')));
    } finally {
      await worker.kill();
      front.close();
    }
    expect(new Set(names)).toEqual(new Set(['localhost']));
  });
});
