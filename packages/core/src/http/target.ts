import { z } from 'zod';
import { tryUrl } from './url';

/** Where a request is bound for: the base URL of a real API, parsed once. */
export interface Target {
  secure: boolean;
  /** In lower case; an IPv6 address has no brackets. */
  hostname: string;
  port: number;
  /** The value of `Host`. */
  authority: string;
  origin: string;
  basePath: string;
}

export const httpUrlSchema = z
  .string()
  .trim()
  .max(16_384)
  .superRefine((text, context) => {
    const complaint = complaintAbout(text);
    if (complaint) context.addIssue(complaint);
  });

export const targetUrlSchema = httpUrlSchema
  .max(2048)
  .refine((text) => !/[?#]/.test(text), 'A base URL has no query and no fragment');

function complaintAbout(text: string): string | undefined {
  if (!/^https?:\/\/[^/\\]/i.test(text) || /[\s\p{Cc}\p{Cs}]/u.test(text) || !tryUrl(text)) {
    return 'Expected an http or https URL, such as https://api.example.com/v2';
  }
  const { username, password } = new URL(text);
  return username || password ? 'Leave the credentials out of the URL; callers send their own' : undefined;
}

export function parseTarget(targetUrl: string): Target {
  const url = new URL(targetUrl);
  const secure = url.protocol === 'https:';
  return {
    secure,
    hostname: url.hostname.replace(/^\[|\]$/g, ''),
    port: url.port ? Number(url.port) : secure ? 443 : 80,
    authority: url.host,
    origin: url.origin,
    basePath: url.pathname,
  };
}

/** `path` is empty or starts with a slash, which then stands for the one that the base path may end with. */
export function pathAt({ basePath }: Target, path: string): string {
  return path !== '' && basePath.endsWith('/') ? basePath.slice(0, -1) + path : basePath + path;
}
