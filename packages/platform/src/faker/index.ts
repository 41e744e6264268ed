import { createRequire } from 'node:module';
import { type FakerSource, provideFaker } from '@understudy/core';
import { z } from 'zod';

/** For a role that renders or checks templates. */
export function loadFakerOnDemand(): void {
  let source: FakerSource | undefined;
  const bundle = z.object({ fakerSource: z.custom<FakerSource>() });
  provideFaker(() => (source ??= bundle.parse(createRequire(import.meta.url)('./faker.js')).fakerSource));
}
