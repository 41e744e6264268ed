import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import envPaths from 'env-paths';
import { z } from 'zod';

export const connectionSchema = z.object({ url: z.url(), token: z.string() });
export type Connection = z.infer<typeof connectionSchema>;

export function savedLoginPath(): string {
  return join(envPaths('understudy', { suffix: '' }).config, 'login.json');
}

/** Undefined for a file that is missing, unreadable or of another form. */
export function readJsonFile<Content>(path: string, schema: z.ZodType<Content>): Content | undefined {
  try {
    return schema.parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    return undefined;
  }
}

/** For this user's eyes only, and never half-written. */
export function saveConnection(path: string, connection: Connection): void {
  const draft = `${path}.${process.pid}`;
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  writeFileSync(draft, `${JSON.stringify(connection, null, 2)}\n`, { mode: 0o600 });
  renameSync(draft, path);
}

export function savedLogin(): Connection | undefined {
  return readJsonFile(savedLoginPath(), connectionSchema);
}

export function forgetLogin(): void {
  rmSync(savedLoginPath(), { force: true });
}
