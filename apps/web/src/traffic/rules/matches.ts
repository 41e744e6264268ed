import type { Match, Pattern } from '@understudy/core';

const textOf = (pattern: Pattern | undefined): string =>
  typeof pattern === 'object' ? `/${pattern.regex}/` : (pattern ?? '');

/** `POST api.example.com/v1/charges` */
export function describeMatch({ method, host, path, url, ...others }: Match): string {
  const methods = [method ?? []].flat().filter((each) => each !== '*');
  const place = [textOf(host) + textOf(path), textOf(url)];
  const rest = Object.keys(others);
  const words = [methods.join(', ').toUpperCase(), ...place, rest.length > 0 && `by ${rest.join(', ')}`];
  return words.filter(Boolean).join(' ') || 'Every request';
}

/** A pattern that matches this path alone: what a pattern would read as a wildcard or a parameter is encoded. */
export const literalPath = (path: string): string =>
  path.replace(/[*{}]|(?<=\/):/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);

/** Rules ignore the port. */
export const hostnameOf = (host: string): string => host.replace(/:\d+$/, '');
