import { type HeaderList, mapHeaders } from './headers';

// Cookies ignore ports, so on one host a browser sends the dashboard's to the gateway as well.
const OWN_COOKIE = /^\s*(__Host-|__Secure-)?understudy\./i;

function mayBeOwn(name: string): boolean {
  return (
    (name.length === 'cookie'.length || name.length >= 'x-understudy-'.length) &&
    /^(cookie|proxy-auth|x-understudy-)/i.test(name)
  );
}

/** What is meant for Understudy is hidden from rules, templates and upstreams alike. */
export function withoutOwnHeaders(headers: HeaderList): HeaderList {
  if (!headers.some((text, at) => at % 2 === 0 && mayBeOwn(text))) return headers;
  return mapHeaders(headers, (name, value) => {
    if (name === 'cookie') return withoutOwnCookies(value);
    return name === 'proxy-authorization' || name.startsWith('x-understudy-') ? undefined : value;
  });
}

function withoutOwnCookies(header: string): string | undefined {
  const cookies = header.split(';');
  const kept = cookies.filter((cookie) => !OWN_COOKIE.test(cookie));
  if (kept.length === cookies.length) return header;
  return kept.length === 0 ? undefined : kept.join(';').trimStart();
}

/** A mock or an upstream must not be able to sign a browser in to the dashboard, or out of it. */
export function setsOwnCookie(name: string, value: string): boolean {
  return name === 'set-cookie' && OWN_COOKIE.test(value);
}
