import { createReadStream } from 'node:fs';
import { createRequire } from 'node:module';
import { StreamableFile } from '@nestjs/common';
import { type Route, instanceRoutes } from '@understudy/core/api';
import { z } from 'zod';

const PATH = '/api/docs';

const assetSchema = z.enum(['swagger-ui.css', 'swagger-ui-bundle.js', 'start.js']);

/** Pages, which have no place in the API's contract. */
export const referenceRoutes = {
  page: { method: 'GET', path: PATH, summary: 'The reference page', access: { scope: 'public' } },
  asset: {
    method: 'GET',
    path: `${PATH}/:asset`,
    summary: 'A script or style of the reference page',
    access: { scope: 'public' },
    params: z.object({ asset: assetSchema }),
  },
} satisfies Record<string, Route>;

const PAGE = `<!doctype html>
<html lang="en">
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta http-equiv="Content-Security-Policy" content="default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'">
  <title>Understudy admin API</title>
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="${PATH}/swagger-ui.css">
  <div id="reference"></div>
  <script src="${PATH}/swagger-ui-bundle.js"></script>
  <script src="${PATH}/start.js"></script>
</html>
`;

const START = `SwaggerUIBundle({ url: '${instanceRoutes.openApi.path}', dom_id: '#reference', deepLinking: true });\n`;

export function referencePage(): StreamableFile {
  return new StreamableFile(Buffer.from(PAGE), { type: 'text/html; charset=utf-8' });
}

export function referenceAsset(name: z.output<typeof assetSchema>): StreamableFile {
  const type = `text/${name.endsWith('.css') ? 'css' : 'javascript'}; charset=utf-8`;
  if (name === 'start.js') return new StreamableFile(Buffer.from(START), { type });
  const file = createRequire(import.meta.url).resolve(`swagger-ui-dist/${name}`);
  return new StreamableFile(createReadStream(file), { type });
}
