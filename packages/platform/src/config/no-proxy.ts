import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';
import { z } from 'zod';

const MAX_ENTRIES = 1000;

/** Destinations that are dialled directly. With no `port`, on every port. */
export type NoProxyEntry =
  | { kind: 'all' }
  | { kind: 'range'; cidr: string; port: number | undefined }
  | { kind: 'domain'; domain: string; port: number | undefined };

export const noProxySchema = z.string().transform((list, context) => {
  const written = list.split(/[\s,]+/).filter(Boolean);
  const entries = written.flatMap((text) => entryOf(text.toLowerCase()) ?? []);
  if (entries.length === written.length && entries.length <= MAX_ENTRIES) return entries;
  context.addIssue(
    `up to ${MAX_ENTRIES} hosts, addresses or CIDRs with commas between them, such as localhost,.example.com,10.0.0.0/8`,
  );
  return z.NEVER;
});

function entryOf(text: string): NoProxyEntry | undefined {
  if (text === '*') return { kind: 'all' };
  if (ipaddr.isValidCIDR(text)) return { kind: 'range', cidr: text, port: undefined };
  const [, written = text, digits] = isIP(text) ? [] : (/^(.+):(\d{1,5})$/.exec(text) ?? []);
  const port = digits === undefined ? undefined : Number(digits);
  if (port === 0 || (port ?? 0) > 65_535) return undefined;
  const host = written.replace(/^\[(.*)\]$/, '$1');
  if (isIP(host)) return { kind: 'range', cidr: `${host}/${isIP(host) === 4 ? 32 : 128}`, port };
  const domain = /^(?:\*?\.)?(\w[\w.-]{0,252}?)\.?$/.exec(host)?.[1];
  return domain === undefined ? undefined : { kind: 'domain', domain, port };
}

/** As in curl, a name covers those below it, and is not looked up to be compared with a range. */
export function bypassesProxy(entries: NoProxyEntry[], host: string, port: number): boolean {
  const address = isIP(host) ? ipaddr.process(host) : undefined;
  const name = `.${host.replace(/\.$/, '')}`;
  return entries.some((entry) => {
    if (entry.kind === 'all') return true;
    if ((entry.port ?? port) !== port) return false;
    if (entry.kind === 'domain') return !address && name.endsWith(`.${entry.domain}`);
    const [network, bits] = ipaddr.parseCIDR(entry.cidr);
    return address?.kind() === network.kind() && address.match(network, bits);
  });
}
