import { bind } from '@understudy/client/bind';
import { addressesOf } from '@understudy/core/api';
import { codeOf, messageOf } from '@understudy/platform/config';
import { STOP_SIGNALS } from '@understudy/platform/role';
import { Command, InvalidArgumentError } from 'commander';
import { CommandError, collectionOption, jsonOption, openCollection, printJson } from '../remote';

interface Options {
  collection?: string;
  session?: string;
  port?: number;
  json?: true;
}

export const bindCommand = new Command('bind')
  .description('serve a collection on a plain loopback port, for a client that takes no path')
  .addOption(collectionOption())
  .option('-p, --port <port>', 'a free one if omitted', portOf)
  .option('--session <name>', 'one that exists; the active one if omitted')
  .addOption(jsonOption())
  .action(async (options: Options) => {
    const { api, at, collection } = await openCollection(options.collection);
    if (collection.settings.requireKey && !collection.proxyUrl)
      throw new CommandError('The collection requires its key, which a read-only token does not get.');
    const session =
      options.session === undefined ? undefined : await api.sessions.get({ ...at, name: options.session });
    const binding = await bind(addressesOf(collection, session?.name), options.port).catch(
      (error: unknown) => {
        const reason = codeOf(error) === 'EADDRINUSE' ? 'is in use' : `cannot be used (${messageOf(error)})`;
        throw new CommandError(`Port ${options.port ?? 0} ${reason}. Give another with --port.`);
      },
    );
    const stopped = new Promise((resolve) => STOP_SIGNALS.forEach((signal) => process.once(signal, resolve)));
    const { host, port, url } = binding;
    if (options.json) printJson({ host, port, url });
    else console.log(`${collection.subdomain} is at ${url}, until you press Ctrl-C.`);
    await stopped;
    await binding.close();
  });

function portOf(written: string): number {
  if (/^\d{1,5}$/.test(written) && Number(written) <= 65_535) return Number(written);
  throw new InvalidArgumentError('Expected a number up to 65535.');
}
