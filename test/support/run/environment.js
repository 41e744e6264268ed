import { createRequire } from 'node:module';
import { TestEnvironment } from 'jest-environment-node';

/** Gives large-packages.js Node's own `require`. */
export default class extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.requireOnce = createRequire(import.meta.url);
  }
}
