import { lookup } from 'node:dns/promises';
import { type LookupFunction, isIP } from 'node:net';
import { networkInterfaces } from 'node:os';
import { type Config, listensOnLoopback } from '../config';
import { EgressError } from './egress-error';
import { type EgressPolicy, type Verdict, judge } from './judge';

type Reason = Exclude<Verdict, 'allowed'> | 'inner-name';

const REASONS: Record<Reason, string> = {
  'inner-name': 'a name of an inner network is allowed only if its addresses can be looked up here',
  'link-local': 'link-local addresses are never allowed',
  'own-service': 'that address is never allowed',
  private: 'private addresses are allowed only when listed in UNDERSTUDY_EGRESS_ALLOW',
};

/** A single label, or a suffix that is reserved or customary for private networks. */
const INNER_NAME = /^[^.]*$|\.(internal|intranet|private|local|localdomain|lan|home|corp|arpa|svc|consul)$/i;

export class EgressRefused extends EgressError {
  override readonly name = 'EgressRefused';

  constructor(reason: Reason) {
    super(`the outbound guard refused it: ${REASONS[reason]}`);
  }
}

const DEFAULT_PORTS: Record<string, number> = {
  'postgres:': 5432,
  'postgresql:': 5432,
  'redis:': 6379,
  'rediss:': 6379,
  'http:': 80,
  'https:': 443,
};

/** Judges the very addresses that a socket then connects to, so a name cannot change its answer in between. */
export class EgressGuard {
  private readonly ownUrls: URL[];

  constructor(private readonly config: Config) {
    this.ownUrls = [config.databaseUrl, config.redisUrl, config.webUrl].flatMap((url) =>
      url === undefined ? [] : new URL(url),
    );
  }

  /** The addresses of `host` that may be dialled. Rejects with EgressRefused when there is none. */
  async resolve(host: string, port: number): Promise<string[]> {
    const [addresses, policy] = await Promise.all([addressesOf(host), this.policyFor(port)]);
    const verdicts = addresses.map((address) => judge(address, port, policy));
    const allowed = addresses.filter((_, at) => verdicts[at] === 'allowed');
    const refusal = verdicts.find((verdict) => verdict !== 'allowed');
    if (refusal && allowed.length === 0) throw new EgressRefused(refusal);
    return allowed;
  }

  /** A proxy picks the address itself, so one refused address refuses the name. Rejects with EgressRefused. */
  async approveForProxy(host: string, port: number): Promise<void> {
    // Where a proxy is the only way out, outside names often do not resolve.
    const [addresses, policy] = await Promise.all([addressesOf(host).catch(() => []), this.policyFor(port)]);
    if (addresses.length === 0 && !policy.onLaptop && INNER_NAME.test(host.replace(/\.+$/, '')))
      throw new EgressRefused('inner-name');
    for (const address of addresses) {
      const verdict = judge(address, port, policy);
      if (verdict !== 'allowed') throw new EgressRefused(verdict);
    }
  }

  /** Our own services are looked up afresh: their addresses change when a container is replaced. */
  private async policyFor(port: number): Promise<EgressPolicy> {
    const sharingPort = this.ownUrls.filter(
      (url) => (Number(url.port) || DEFAULT_PORTS[url.protocol]) === port,
    );
    const own = await Promise.all(
      sharingPort.map((url) => addressesOf(url.hostname.replace(/^\[|\]$/g, ''))),
    );
    const interfaces = own.length === 0 ? [] : Object.values(networkInterfaces());
    return {
      onLaptop: listensOnLoopback(this.config) && this.config.publicUrl === undefined,
      allowed: this.config.egressAllow,
      ownServices: own.flat().map((address) => ({ address, port })),
      localAddresses: interfaces.flatMap((entries = []) => entries.map(({ address }) => address)),
    };
  }
}

async function addressesOf(host: string): Promise<string[]> {
  if (isIP(host)) return [host];
  // Browsers and curl take these names for loopback (RFC 6761), but the system's resolver may not know them.
  if (/(^|\.)localhost\.?$/.test(host)) return ['127.0.0.1', '::1'];
  return (await lookup(host, { all: true })).map(({ address }) => address);
}

/** A `lookup` for a socket, which answers with addresses already judged. */
export function answerWith(addresses: string[]): LookupFunction {
  const entries = addresses.map((address) => ({ address, family: isIP(address) }));
  return (_host, _options, callback) => process.nextTick(callback, null, entries);
}
