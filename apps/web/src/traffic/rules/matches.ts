import type { Match, Pattern } from '@understudy/core';
import type { TrafficRow } from '../feed/row';

const textOf = (pattern: Pattern | undefined): string =>
  typeof pattern === 'object' ? `/${pattern.regex}/` : (pattern ?? '');

/** `POST api.example.com/v1/charges` */
export function describeMatch({ method, host, path, url, direction, ...others }: Match): string {
  const methods = [method ?? []].flat().filter((each) => each !== '*');
  const place = [textOf(host) + textOf(path), textOf(url)];
  const rest = Object.keys(others);
  const words = [
    direction?.toUpperCase(),
    methods.join(', ').toUpperCase(),
    ...place,
    rest.length > 0 && `by ${rest.join(', ')}`,
  ];
  const text = words.filter(Boolean).join(' ');
  return text === (direction?.toUpperCase() ?? '')
    ? ['Every', direction && `${direction}bound`, 'request'].filter(Boolean).join(' ')
    : text;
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
