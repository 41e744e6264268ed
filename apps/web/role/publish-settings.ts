import { type Config, StartupError } from '@understudy/platform/config';
import { dashboardKeys } from '@understudy/platform/dashboard';
import { SETTINGS_VARIABLE, type Settings } from '../src/auth/settings';

/** Next bundles the pages apart from this process's code, so the environment is all that the two share. */
export function publishSettings({ secret, apiUrl, signup, identityProviders }: Config): void {
  if (secret === undefined) {
    throw new StartupError("To run the web role alone, set UNDERSTUDY_SECRET to the API's.");
  }
  const settings: Settings = { ...dashboardKeys(secret), apiUrl, signup, providers: identityProviders };
  // These may describe the user's own application.
  for (const name of Object.keys(process.env)) {
    if (/^(NEXTAUTH_|NEXT_|VERCEL)/.test(name)) Reflect.deleteProperty(process.env, name);
  }
  Object.assign(process.env, {
    [SETTINGS_VARIABLE]: JSON.stringify(settings),
    NODE_ENV: 'production',
    NEXT_TELEMETRY_DISABLED: '1',
    // next-auth then takes its origin from the headers that the API sets.
    AUTH_TRUST_HOST: '1',
  });
}
