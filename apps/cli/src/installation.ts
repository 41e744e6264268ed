import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';

// This code runs as dist/cli.js, in a checkout and in an installed package alike.
const root = join(import.meta.dirname, '..');

export const migrationsFolder = join(root, 'prisma', 'migrations');

export const { version } = z
  .object({ version: z.string() })
  .parse(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')));

export function entryPointOf(app: string): string {
  return join(root, 'dist', `${app}.js`);
}
