import ipaddr from 'ipaddr.js';

type Address = ipaddr.IPv4 | ipaddr.IPv6;

export interface EgressPolicy {
  /** Loopback and private ranges are all allowed. */
  onLaptop: boolean;
  /** CIDRs. */
  allowed: readonly string[];
  /** Understudy's own database and the like. */
  ownServices: readonly { address: string; port: number }[];
  /** The addresses of this machine's interfaces, which reach the same listeners as loopback does. */
  localAddresses: readonly string[];
}

export type Verdict = 'allowed' | 'link-local' | 'own-service' | 'private';

/** Cloud metadata services that live outside the link-local ranges. */
const METADATA = ['fd00:ec2::254', '100.100.100.200'];

export function judge(spelled: string, port: number, policy: EgressPolicy): Verdict {
  const address = unwrap(spelled);
  const range = address.range();
  if (range === 'linkLocal' || METADATA.some((other) => same(address, other))) return 'link-local';

  const isLocal = (one: Address): boolean =>
    one.range() === 'loopback' ||
    one.range() === 'unspecified' ||
    policy.localAddresses.some((local) => same(one, local));
  const reaches = (service: string): boolean =>
    same(address, service) || (isLocal(address) && isLocal(unwrap(service)));
  if (policy.ownServices.some((own) => own.port === port && reaches(own.address))) return 'own-service';

  if (range === 'unicast' || policy.onLaptop) return 'allowed';
  return policy.allowed.some((cidr) => within(address, cidr)) ? 'allowed' : 'private';
}

/** The IPv4 address that an IPv6 one carries, where it does: that is where the packets end up. */
function unwrap(spelled: string): Address {
  const address = ipaddr.parse(spelled.replace(/%.*/, ''));
  if (!(address instanceof ipaddr.IPv6)) return address;
  const bytes = address.toByteArray();
  const range = address.range();
  if (range === '6to4') return ipaddr.fromByteArray(bytes.slice(2, 6));
  const compatible = bytes.slice(0, 12).every((byte) => byte === 0) && bytes[12] !== 0;
  const carries = compatible || range === 'ipv4Mapped' || range === 'rfc6052' || range === 'rfc6145';
  return carries ? ipaddr.fromByteArray(bytes.slice(12)) : address;
}

function same(address: Address, other: string): boolean {
  return address.toNormalizedString() === unwrap(other).toNormalizedString();
}

function within(address: Address, cidr: string): boolean {
  const [network, bits] = ipaddr.parseCIDR(cidr);
  return address.kind() === network.kind() && address.match(network, bits);
}
