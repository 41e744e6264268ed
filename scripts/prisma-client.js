import { node } from './processes.js';

export function generatePrismaClient() {
  return node(['node_modules/prisma/build/index.js', 'generate', '--schema=prisma/schema', '--no-hints'], {
    stdio: ['ignore', 'ignore', 'inherit'],
    // Naming any executable as the schema engine stops the CLI from downloading one that it never runs.
    env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' },
  });
}
