import { runCommand } from '../support/command';
import { useEmbeddedStack } from '../support/use-stack';

// With its demo account and collection, as `npm start` leaves it.
const stack = useEmbeddedStack({ args: [] });

test("the example agent's suite passes, as a user runs it", async () => {
  const jest = runCommand(['--config', 'examples/checkout-agent/jest.config.js'], {
    program: [process.execPath, 'node_modules/jest/bin/jest.js'],
    env: { UNDERSTUDY_DATA_DIR: stack.dataDir, UNDERSTUDY_URL: stack.apiUrl, FORCE_COLOR: '0' },
  });
  const exitCode = await jest.exited;
  expect(jest.output()).toMatch(/Tests: +(\d+) passed, \1 total/);
  expect(exitCode).toBe(0);
}, 180_000);
