import { z } from 'zod';

export const SETTINGS_VARIABLE = 'UNDERSTUDY_WEB_SETTINGS';

const clientSchema = z.object({ clientId: z.string(), clientSecret: z.string() });

const settingsSchema = z.object({
  apiUrl: z.string(),
  signup: z.enum(['open', 'invite']),
  providers: z.object({
    github: clientSchema.optional(),
    google: clientSchema.optional(),
    oidc: clientSchema.extend({ issuer: z.string(), name: z.string() }).optional(),
  }),
  cookiePrefix: z.string(),
  sessionCookie: z.string(),
  webKey: z.string(),
  authSecret: z.string(),
});
export type Settings = z.output<typeof settingsSchema>;

/** What the web role was started with. For the server alone. */
export function readSettings(): Settings {
  return settingsSchema.parse(JSON.parse(process.env[SETTINGS_VARIABLE] ?? ''));
}
