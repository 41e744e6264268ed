import { createRequire } from 'node:module';
import { resolve } from 'node:path';

/** As users get it, from the build. */
export function builtHelper(): typeof import('../../packages/client/src/testing') {
  return createRequire(resolve('package.json'))('understudy');
}
