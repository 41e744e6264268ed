// Which rules a runner's set-up serves, where there is more than one folder that it could mean.
import { UNDERSTUDY, useProject } from './project';

const { write, run, leftovers } = useProject();
const JEST = ['node_modules/jest/bin/jest.js', '--runInBand'];
const VITEST = 'node_modules/vitest/vitest.mjs';

const folderSaying = (folder, body) => ({
  [`${folder}/understudy.yaml`]: 'understudy: 1',
  [`${folder}/rules/a.yaml`]: `match: {}\naction: mock\nconfig: { body: ${body} }`,
});
const expecting = (body) => `test('is answered', async () => {
  const { url } = await understudy.collection().session();
  expect(await (await fetch(url)).text()).toBe('${body}');
});`;
const jestProject = (folder, body) => ({
  [`${folder}/jest.config.cjs`]: "module.exports = { globalSetup: 'understudy/jest', transform: {} };",
  [`${folder}/a.test.js`]: `const { understudy } = require('understudy'); ${expecting(body)}`,
});
const vitestProject = (folder, body) => ({
  [`${folder}/vitest.config.mjs`]:
    "export default { test: { globalSetup: 'understudy/vitest', globals: true } };",
  [`${folder}/src/a.test.mjs`]: `import { understudy } from 'understudy'; ${expecting(body)}`,
  ...folderSaying(`${folder}/understudy`, body),
});
const outcome = (code, pattern) => ({ code, output: expect.stringMatching(pattern) });

test("each of Vitest's projects gets its own rules, also from a folder below it", async () => {
  write({
    'vitest.config.mjs': "export default { test: { projects: ['a', 'b'] } };",
    ...vitestProject('a', 'one'),
    ...vitestProject('b', 'two'),
  });
  expect(await run([VITEST, 'run'])).toEqual(outcome(0, /Tests +2 passed/));
  expect(await run([VITEST, 'run', '--root=b/src'])).toEqual(outcome(0, /Tests +1 passed/));
  expect(leftovers()).toEqual([]);
});

test("Jest's projects share one set-up, so they may have one folder between them", async () => {
  write({
    'jest.config.cjs': "module.exports = { projects: ['<rootDir>/a', '<rootDir>/b/jest.config.cjs'] };",
    ...jestProject('a', 'two'),
    ...jestProject('b', 'two'),
    ...folderSaying('b/understudy', 'two'),
  });
  expect(await run(JEST)).toEqual(outcome(0, /Tests: +2 passed/));
  write(folderSaying('a/understudy', 'one'));
  expect(await run(JEST)).toEqual(
    outcome(1, /one set-up for all its projects.*a\/understudy.*b\/understudy/s),
  );
});

test("under `exec` the set-up uses that instance, past the machine's proxy, and refuses to choose between two folders", async () => {
  write({ ...jestProject('.', 'given'), ...folderSaying('mocks', 'given') });
  const jest = `"${process.execPath}" ${JEST.join(' ')}`;
  const script = `curl -sS "$UNDERSTUDY_URL/api/v1/me" && echo " $no_proxy" && ${jest} && cp -R mocks understudy && ${jest}`;
  const env = { http_proxy: 'http://127.0.0.1:1', no_proxy: 'a.invalid', NO_PROXY: undefined };
  const { code, output } = await run(
    [UNDERSTUDY, 'exec', '--folder', 'mocks', '--', 'sh', '-c', script],
    env,
  );
  expect(output).toMatch(/UNAUTHENTICATED.* a\.invalid,127\.0\.0\.1\n/);
  expect(output).toMatch(/Tests: +1 passed.*has pushed \S+mocks, but this project has \S+understudy/s);
  expect([code, leftovers()]).toEqual([1, []]);
});
