import { z } from 'zod';
import { headerNamesSchema } from '../http/schemas';
import { minResponseTimeSchema } from '../timing/min-response-time';
import { variableNameSchema } from './names';

const HOUR_MS = 3_600_000;

const required = {
  capture: z.boolean(),
  redactHeaders: headerNamesSchema,
  retentionDays: z.int().min(1).max(3650),
  breakpointTimeout: z.int().min(1).max(HOUR_MS),
  upstreamTimeoutMs: z.int().min(1).max(HOUR_MS).describe('How long the upstream may stay silent'),
  cors: z.boolean().describe("Answer preflights, and allow the caller's origin with credentials"),
  rewriteRedirects: z
    .boolean()
    .describe('Point redirects and links within the target back at the collection'),
  rewriteCookies: z
    .boolean()
    .describe("Make the upstream's cookies work at the address that the caller used"),
  upstreamProtocol: z
    .enum(['auto', 'http1', 'http2'])
    .describe('`auto` speaks as the caller does, unless the upstream cannot'),
  verifyUpstreamTls: z.boolean(),
  tlsPassthrough: z
    .array(
      z
        .string()
        .min(1)
        .max(255)
        .regex(/^[\w*.:[\]-]+$/, 'Expected a host name'),
    )
    .max(100),
  requireKey: z.boolean().describe("Callers must send the collection's key as X-Understudy-Key"),
  paused: z.boolean(),
};

const upstreamCa = z
  .string()
  .max(65_536)
  .refine(
    (pem) => pem.includes('-----BEGIN CERTIFICATE-----'),
    'Expected one or more certificates in PEM form',
  )
  .refine((pem) => !pem.includes('PRIVATE KEY-----'), 'This holds a private key; give only the certificates')
  .describe('Certificates to trust for the upstream, besides the usual ones');

const clientCertificate = z
  .strictObject({ certVariable: variableNameSchema, keyVariable: variableNameSchema })
  .describe(
    'The variables that hold, in PEM form, the certificate chain and the key for upstreams that ask for one',
  );

/** Fills in the defaults, so it also reads what an earlier release stored. */
export const settingsSchema = z.strictObject({
  capture: required.capture.default(true),
  redactHeaders: required.redactHeaders.default(() => ['authorization', 'cookie', 'set-cookie', 'x-api-key']),
  retentionDays: required.retentionDays.default(7),
  minResponseTime: minResponseTimeSchema.optional(),
  breakpointTimeout: required.breakpointTimeout.default(30_000),
  upstreamTimeoutMs: required.upstreamTimeoutMs.default(60_000),
  cors: required.cors.default(false),
  rewriteRedirects: required.rewriteRedirects.default(false),
  rewriteCookies: required.rewriteCookies.default(false),
  upstreamProtocol: required.upstreamProtocol.default('auto'),
  verifyUpstreamTls: required.verifyUpstreamTls.default(true),
  upstreamCa: upstreamCa.optional(),
  clientCertificate: clientCertificate.optional(),
  tlsPassthrough: required.tlsPassthrough.default(() => []),
  requireKey: required.requireKey.default(false),
  paused: required.paused.default(false),
});
export type Settings = z.infer<typeof settingsSchema>;

/** Null clears a setting that has no default. */
export const settingsPatchSchema = z
  .strictObject({
    ...required,
    minResponseTime: minResponseTimeSchema.nullable(),
    upstreamCa: upstreamCa.nullable(),
    clientCertificate: clientCertificate.nullable(),
  })
  .partial();
export type SettingsPatch = z.infer<typeof settingsPatchSchema>;

export function patchSettings(settings: Partial<Settings>, patch: SettingsPatch): Settings {
  const merged = Object.entries({ ...settings, ...patch }).filter(([, value]) => value !== null);
  return settingsSchema.parse(Object.fromEntries(merged));
}
