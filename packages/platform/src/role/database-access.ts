import { type Config, StartupError } from '../config';

export interface DatabaseAccess {
  databaseUrl: string;
  secret: string;
}

/** The database named in the configuration, for a process that brings none of its own. */
export function databaseFor(role: string, { databaseUrl, secret }: Config): DatabaseAccess {
  if (databaseUrl !== undefined && secret !== undefined) return { databaseUrl, secret };
  throw new StartupError(
    `To run the ${role} alone, set UNDERSTUDY_DATABASE_URL and UNDERSTUDY_SECRET. ` +
      '`understudy start` runs everything with a database of its own.',
  );
}
