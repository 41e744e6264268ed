// The code in the docs, as it stands there.
import { readdirSync } from 'node:fs';
import { findBrowser } from '../support/find-browser';
import { describeWith } from '../support/programs';
import { closeUpstreams, startUpstream } from '../support/upstream';
import { UNDERSTUDY, filesIn, useProject } from './project';

const { placed, write, run, leftovers } = useProject();
afterEach(closeUpstreams);

function expectPassed(outcome, summary: RegExp) {
  expect(outcome).toEqual({ code: 0, output: expect.stringMatching(summary) });
  expect(leftovers()).toEqual([]);
}

test('getting started', async () => {
  write(filesIn('getting-started.md'));
  expectPassed(
    await run([UNDERSTUDY, 'exec', '--', process.execPath, '--test', 'plans.test.mjs']),
    /pass 1\n/,
  );
  expect(readdirSync(placed('understudy'))).toEqual(['rules', 'understudy.yaml']);
});

test("Jest, and Stripe's SDK", async () => {
  write(filesIn('recipes.md', 'Jest', "Stripe's SDK"));
  expectPassed(
    await run(['node_modules/jest/bin/jest.js', '--runInBand', '--transform={}']),
    /Tests: +2 passed, 2 total/,
  );
});

test("Vitest, with the project's folder", async () => {
  write({
    ...filesIn('getting-started.md', '2. Write a rule', '3. Point your code at it'),
    ...filesIn('recipes.md', 'Vitest'),
    'folder.test.mjs': `import { understudy } from 'understudy'; import { expect, test } from 'vitest'; import { planOf } from './plans.mjs';
      test('has its rule', async () => expect(await planOf('a', (await understudy.collection().session()).url)).toBe('team'));`,
  });
  expectPassed(await run(['node_modules/vitest/vitest.mjs', 'run']), /Tests +4 passed \(4\)/);
});

test('Playwright', async () => {
  const script =
    "fetch('/api/account').then((reply) => reply.json()).then(({ plan }) => document.body.append(plan))";
  const app = await startUpstream((response) =>
    response.setHeader('content-type', 'text/html').end(`<body><script>${script}</script>`),
  );
  const launchOptions = {
    executablePath: findBrowser(),
    args: ['--disable-background-networking', '--disable-gpu'],
  };
  write({
    ...filesIn('recipes.md', 'Playwright'),
    'here.config.mjs': `import config from './playwright.config.mjs';
      export default { ...config, timeout: 90_000, expect: { timeout: 60_000 }, use: { ...config.use, launchOptions: ${JSON.stringify(launchOptions)} } };`,
  });
  const args = ['node_modules/@playwright/test/cli.js', 'test', '--config=here.config.mjs'];
  expectPassed(await run(args, { APP_URL: app.url }), /1 passed/);
});

describeWith('pytest', 'pytest', () => {
  test('passes, and fails a test whose call no rule answered', async () => {
    write({
      ...filesIn('recipes.md', 'pytest'),
      'test_stray.py': [
        'import pytest, urllib.request',
        'def test_swallows_an_error(run):',
        '    with pytest.raises(OSError): urllib.request.urlopen(run[0] + "/stray")\n',
      ].join('\n'),
    });
    const outcome = await run([UNDERSTUDY, 'exec', '--', 'pytest'], { PYTEST_DISABLE_PLUGIN_AUTOLOAD: '1' });
    expect(outcome).toEqual({
      code: 1,
      output: expect.stringMatching(/ERROR test_stray.py.*2 passed, 1 error/s),
    });
    expect(leftovers()).toEqual([]);
  });
});
