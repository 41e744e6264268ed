import { build } from 'esbuild';

// Nothing else in CI would notice that one of them imports what has gone.
test.each(['bench/main.ts', 'test/compatibility/record.ts'])('%s finds all that it imports', async (file) => {
  const options = { bundle: true, packages: 'external', platform: 'node', format: 'esm', write: false };
  expect(await build({ ...options, entryPoints: [file] })).toMatchObject({ errors: [], warnings: [] });
});
