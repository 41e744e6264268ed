import { z } from 'zod';
import { parseTarget } from '../http/target';
import { tryUrl } from '../http/url';

const IPV4 = /^[\d.]+$/;
const HOST = /^(?:[\w-]{1,63}(?:\.[\w-]{1,63})*|\[[\da-f:]+\])$/;
const PATTERN = /^(\*\.)?(\[[^\]]*\]|[^\s\p{Cc}:/\\?#@*%]+)(?::(\d{1,5}))?$/u;
const PASTED_URL = /^https?:\/\/(?:[^/\\?#]*@)?([^/\\?#]*)/i;

/** Gives the one spelling in which a pattern is stored and compared. */
export const allowlistPatternSchema = z
  .string()
  .trim()
  .max(2048)
  .transform((written, context) => {
    const pattern = normalize(written);
    if (pattern !== undefined) return pattern;
    context.addIssue(
      `${JSON.stringify(written)} is not a host. Write it like hooks.example.com, *.example.com or 127.0.0.1:3000`,
    );
    return z.NEVER;
  });

function normalize(written: string): string | undefined {
  const authority = PASTED_URL.exec(written)?.[1] ?? written;
  const bareIpv6 = /^[\da-f]*:[\da-f]*:[\da-f:.]*$/i.test(authority);
  const [, wildcard = '', name, port] = PATTERN.exec(bareIpv6 ? `[${authority}]` : authority) ?? [];
  const url = name && tryUrl(`http://${name}`);
  if (!url) return undefined;
  const host = hostOf(url);
  if (!HOST.test(host) || host.length > 253) return undefined;
  if (wildcard && (IPV4.test(host) || host.startsWith('['))) return undefined;
  if (port === undefined) return wildcard + host;
  return Number(port) >= 1 && Number(port) <= 65_535 ? `${wildcard}${host}:${Number(port)}` : undefined;
}

/** The parser has settled letter case, IDNA and the many spellings of an address; it leaves a final dot. */
function hostOf(url: URL): string {
  return url.hostname.replace(/\.$/, '');
}

export function isAllowed(url: URL, patterns: readonly string[]): boolean {
  const host = hostOf(url);
  const spellings = [host, `${host}:${parseTarget(url.href).port}`];
  return patterns.some((pattern) =>
    spellings.some((spelling) =>
      pattern.startsWith('*.') ? spelling.endsWith(pattern.slice(1)) : spelling === pattern,
    ),
  );
}
