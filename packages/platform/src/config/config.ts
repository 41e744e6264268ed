import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import type { Limits } from '@understudy/core';
import envPaths from 'env-paths';
import ipaddr from 'ipaddr.js';
import { z } from 'zod';
import { type IdentityProviders, identityProvidersIn } from './identity-providers';
import { limitVariables, limitsIn, wholeNumber } from './limits';
import { type NoProxyEntry, noProxySchema } from './no-proxy';
import { StartupError } from './startup-error';

export interface Config {
  host: string;
  port: number;
  gatewayPort: number;
  /** How many processes serve the gateway's port. */
  gatewayProcesses: number;
  /** Where the web role listens. */
  webPort: number;
  /** Where the API finds the web role. Unset if there is no dashboard. */
  webUrl: string | undefined;
  /** Where the web role finds the API. */
  apiUrl: string;
  dataDir: string;
  databaseUrl: string | undefined;
  redisUrl: string | undefined;
  smtpUrl: string | undefined;
  /** An address, or `Name <address>`. */
  mailFrom: string;
  /** The absolute path of the one folder of this machine that rules may serve from. */
  localRoot: string | undefined;
  secret: string | undefined;
  /** Unset on a laptop. No trailing slash. */
  publicUrl: string | undefined;
  gatewayDomain: string;
  /** CIDRs. */
  egressAllow: string[];
  /** The URL of the proxy that calls to tenants' addresses go through. It may hold a login. */
  upstreamProxy: string | undefined;
  noProxy: NoProxyEntry[];
  /** CIDRs of the proxies whose `X-Forwarded-For` the API believes. */
  trustedProxies: string[];
  signup: 'open' | 'invite';
  /** Of new password hashes: scrypt's N is two to this power. */
  passwordCost: number;
  identityProviders: IdentityProviders;
  logLevel: 'debug' | 'info' | 'warn' | 'error' | 'silent';
  /** Where this process answers /live, /ready and /metrics. */
  opsPort: number | undefined;
  metricsToken: string | undefined;
  limits: Limits;
}

function url(protocol: RegExp, example: string): z.ZodURL {
  return z.url({ protocol, error: `a URL such as ${example}` });
}

/** A server's URL. Its client decodes the login, and would throw on a stray `%`. */
function serverUrl(protocol: RegExp, path: RegExp, example: string): z.ZodType<string, string> {
  const isUsable = (text: string): boolean => {
    try {
      const parts = new URL(text);
      decodeURIComponent(`${parts.username}:${parts.password}`);
      return protocol.test(text) && parts.hostname !== '' && parts.hash === '' && path.test(parts.pathname);
    } catch {
      return false;
    }
  };
  return z.string().trim().refine(isUsable, `a URL such as ${example}, with the password percent-encoded`);
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

const SENDER = /^([^\s<>@]+@[^\s<>@]+|[^\p{Cc}<>]*<[^\s<>@]+@[^\s<>@]+>)$/u;
const HOST_NAME = /^[a-z0-9]([a-z0-9.-]{0,251}[a-z0-9])?$/i;
const port = wholeNumber(1, 65_535);
const cidrs = z
  .string()
  .transform((list) => list.split(/[\s,]+/).filter(Boolean))
  .refine(
    (ranges) => ranges.every((range) => ipaddr.isValidCIDR(range)),
    'CIDRs with commas between them, such as 10.1.0.0/16,127.0.0.1/32',
  );

const MAX_PROCESSES = 64;
const processes = z
  .string()
  .transform((text) => (text === 'auto' ? String(Math.min(availableParallelism(), MAX_PROCESSES)) : text))
  .refine(
    (text) => wholeNumber(1, MAX_PROCESSES).safeParse(text).success,
    `auto, or a whole number from 1 to ${MAX_PROCESSES}`,
  )
  .transform(Number);

const variables = z.object({
  UNDERSTUDY_HOST: z
    .string()
    .refine((host) => HOST_NAME.test(host) || ipaddr.isValid(host), 'an address such as 127.0.0.1 or 0.0.0.0')
    .default('127.0.0.1'),
  UNDERSTUDY_PORT: port.default(8889),
  UNDERSTUDY_GATEWAY_PORT: port.default(8888),
  UNDERSTUDY_GATEWAY_PROCESSES: processes.default(1),
  UNDERSTUDY_WEB_PORT: port.default(8890),
  UNDERSTUDY_WEB_URL: url(/^https?$/, 'http://127.0.0.1:8890').optional(),
  UNDERSTUDY_API_URL: url(/^https?$/, 'http://127.0.0.1:8889').optional(),
  UNDERSTUDY_DATA_DIR: z.string().default(() => envPaths('understudy', { suffix: '' }).data),
  UNDERSTUDY_DATABASE_URL: url(/^postgres(ql)?$/, 'postgres://user:password@host:5432/database').optional(),
  UNDERSTUDY_REDIS_URL: serverUrl(/^rediss?:/, /^(\/\d*)?$/, 'redis://:password@host:6379/0').optional(),
  UNDERSTUDY_SMTP_URL: serverUrl(/^smtps?:/, /^\/?$/, 'smtp://user:password@host:587').optional(),
  UNDERSTUDY_MAIL_FROM: z
    .string()
    .regex(SENDER, 'a sender such as Understudy <mocks@example.com>')
    .optional(),
  UNDERSTUDY_LOCAL_ROOT: z.string().refine(isFolder, 'a folder that exists').optional(),
  UNDERSTUDY_SECRET: z.string().min(16, 'at least 16 characters; try `openssl rand -hex 32`').optional(),
  UNDERSTUDY_PUBLIC_URL: url(/^https?$/, 'https://understudy.example.com').optional(),
  UNDERSTUDY_GATEWAY_DOMAIN: z
    .string()
    .regex(HOST_NAME, 'a host name with no scheme or port, such as mock.example.com')
    .toLowerCase()
    .default('localhost'),
  UNDERSTUDY_EGRESS_ALLOW: cidrs.default([]),
  UNDERSTUDY_UPSTREAM_PROXY: serverUrl(
    /^https?:\/\/[^?]{1,8192}$/,
    /^\/$/,
    'http://user:password@host:3128',
  ).optional(),
  UNDERSTUDY_NO_PROXY: noProxySchema.default([]),
  UNDERSTUDY_TRUSTED_PROXIES: cidrs
    .refine((ranges) => !ranges.some((range) => /\/0+$/.test(range)), 'narrower than every address')
    .default([]),
  UNDERSTUDY_SIGNUP: z.enum(['open', 'invite'], 'open or invite').default('open'),
  UNDERSTUDY_PASSWORD_COST: wholeNumber(8, 18).default(15),
  UNDERSTUDY_LOG_LEVEL: z
    .enum(['debug', 'info', 'warn', 'error', 'silent'], 'debug, info, warn, error or silent')
    .default('info'),
  // Room is left for the four ports of a full start.
  UNDERSTUDY_OPS_PORT: wholeNumber(1, 65_532).optional(),
  UNDERSTUDY_METRICS_TOKEN: z.string().min(16, 'at least 16 characters').optional(),
});

/** Their values hold credentials, so a complaint does not repeat them. */
const CONFIDENTIAL = /_(SECRET|TOKEN|UPSTREAM_PROXY|(DATABASE|REDIS|SMTP)_URL)$/;

export function loadConfig(environment: NodeJS.ProcessEnv = process.env): Config {
  // Compose files and CI systems write an unset variable as an empty one.
  const given = Object.fromEntries(Object.entries(environment).filter(([, value]) => value !== ''));
  const { data: env, error } = variables.safeParse(given);
  const limits = limitVariables.safeParse(given);
  if (error || limits.error) {
    const complaints = [...(error?.issues ?? []), ...(limits.error?.issues ?? [])].map(
      ({ path, message }) => {
        const name = String(path[0]);
        return `${name} must be ${message}${CONFIDENTIAL.test(name) ? '' : `, not "${given[name] ?? ''}"`}.`;
      },
    );
    throw new StartupError(complaints.join('\n'));
  }
  if (env.UNDERSTUDY_DATABASE_URL !== undefined && env.UNDERSTUDY_SECRET === undefined) {
    throw new StartupError(
      'UNDERSTUDY_SECRET is required with UNDERSTUDY_DATABASE_URL, and must be the same for every process. ' +
        'Make one with `openssl rand -hex 32`.',
    );
  }
  if (env.UNDERSTUDY_PORT === env.UNDERSTUDY_GATEWAY_PORT) {
    throw new StartupError(
      `UNDERSTUDY_PORT and UNDERSTUDY_GATEWAY_PORT are both ${env.UNDERSTUDY_PORT}. Give each its own port.`,
    );
  }
  const publicHost = new URL(env.UNDERSTUDY_PUBLIC_URL ?? 'http://localhost').hostname;
  return {
    host: env.UNDERSTUDY_HOST,
    port: env.UNDERSTUDY_PORT,
    gatewayPort: env.UNDERSTUDY_GATEWAY_PORT,
    gatewayProcesses: env.UNDERSTUDY_GATEWAY_PROCESSES,
    webPort: env.UNDERSTUDY_WEB_PORT,
    webUrl: env.UNDERSTUDY_WEB_URL,
    apiUrl: env.UNDERSTUDY_API_URL ?? `http://127.0.0.1:${env.UNDERSTUDY_PORT}`,
    dataDir: resolve(env.UNDERSTUDY_DATA_DIR),
    databaseUrl: env.UNDERSTUDY_DATABASE_URL,
    redisUrl: env.UNDERSTUDY_REDIS_URL,
    smtpUrl: env.UNDERSTUDY_SMTP_URL,
    mailFrom: env.UNDERSTUDY_MAIL_FROM ?? `Understudy <understudy@${publicHost}>`,
    localRoot: env.UNDERSTUDY_LOCAL_ROOT && resolve(env.UNDERSTUDY_LOCAL_ROOT),
    secret: env.UNDERSTUDY_SECRET,
    publicUrl: env.UNDERSTUDY_PUBLIC_URL?.replace(/\/+$/, ''),
    gatewayDomain: env.UNDERSTUDY_GATEWAY_DOMAIN,
    egressAllow: env.UNDERSTUDY_EGRESS_ALLOW,
    upstreamProxy: env.UNDERSTUDY_UPSTREAM_PROXY,
    noProxy: env.UNDERSTUDY_NO_PROXY,
    trustedProxies: env.UNDERSTUDY_TRUSTED_PROXIES,
    signup: env.UNDERSTUDY_SIGNUP,
    passwordCost: env.UNDERSTUDY_PASSWORD_COST,
    identityProviders: identityProvidersIn(given),
    logLevel: env.UNDERSTUDY_LOG_LEVEL,
    opsPort: env.UNDERSTUDY_OPS_PORT,
    metricsToken: env.UNDERSTUDY_METRICS_TOKEN,
    limits: limitsIn(limits.data),
  };
}

export function listensOnLoopback({ host }: Pick<Config, 'host'>): boolean {
  return host === 'localhost' || (ipaddr.isValid(host) && ipaddr.process(host).range() === 'loopback');
}
