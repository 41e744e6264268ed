import type { Match } from '@understudy/core';
import { textOf } from '@/rules/rule-parts';
import type { TrafficRow } from '../feed/row';

/** `POST api.example.com/v1/charges` */
export function describeMatch({
  method,
  host = '',
  path = '',
  url = '',
  direction,
  ...others
}: Match): string {
  const methods = [method ?? []].flat().filter((each) => each !== '*');
  const rest = Object.keys(others);
  const words = [
    methods.join(', ').toUpperCase(),
    textOf(host) + textOf(path),
    textOf(url),
    rest.length > 0 && `by ${rest.join(', ')}`,
  ].filter(Boolean);
  if (words.length === 0) return direction ? `Every ${direction}bound request` : 'Every request';
  return (direction ? [direction.toUpperCase(), ...words] : words).join(' ');
}

/** A pattern that matches this path alone: what a pattern would read as a wildcard or a parameter is encoded. */
export const literalPath = (path: string): string =>
  path.replace(/[*{}]|(?<=\/):/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);

/** Rules ignore the port. */
export const hostnameOf = (host: string): string => host.replace(/:\d+$/, '');

export interface HostMatch {
  host?: string;
  direction?: 'in';
}

/** With no target, the host is the gateway's own. No rule sees that, and all inbound calls go to it. */
export const hostMatchOf = ({ host, hasTarget }: TrafficRow): HostMatch =>
  hasTarget ? { host: hostnameOf(host) } : { direction: 'in' };
