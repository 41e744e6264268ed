import { z } from 'zod';
import type { Piece } from '../http/reply';
import { stringifyJson } from '../json/stringify';
import { jsonValueSchema } from '../json/value';
import { Site } from '../rules/site';
import { BodyTemplate } from '../templates/body-template';
import type { TemplatePlace, TemplateScope } from '../templates/placeholders';
import { delayMsSchema } from '../timing/latency';
import { compileBytes } from './bytes';

const MAX_CHUNKS = 10_000;

export const chunksSchema = z
  .array(
    z
      .strictObject({
        data: jsonValueSchema.optional().describe('Text or a JSON value'),
        dataBase64: z.string().optional(),
        delayMs: delayMsSchema.optional().describe('After the previous chunk, or after the head'),
      })
      .refine(({ data, dataBase64 }) => (data === undefined) !== (dataBase64 === undefined), {
        path: ['data'],
        error: 'Give either data or dataBase64',
      }),
  )
  .max(MAX_CHUNKS);

export interface Chunks {
  readsRequestBody: boolean;
  /** The content type, for when none is given. */
  label: string;
  render(scope: TemplateScope, contentType: string): Piece[];
}

export function compileChunks(
  chunks: z.infer<typeof chunksSchema>,
  place: TemplatePlace | undefined,
  site: Site,
): Chunks {
  // A string may open in one chunk and close in another.
  const reading = { quoted: false, bracketed: false };
  const compiled = chunks.map(({ data = '', dataBase64, delayMs = 0 }, at) => ({
    delayMs,
    content:
      dataBase64 === undefined
        ? new BodyTemplate(data, place, site.at(at).at('data'), reading)
        : compileBytes(dataBase64, site.at(at).at('dataBase64')),
  }));
  site.checkBodyLength(compiled.reduce((sum, { content }) => sum + content.length, 0));
  return {
    readsRequestBody: compiled.some(
      ({ content }) => content instanceof BodyTemplate && content.reads('request'),
    ),
    label: labelOf(chunks, place),
    render(scope, contentType) {
      let { maxLength } = scope;
      return compiled.map(({ content, delayMs }) => {
        if (!(content instanceof BodyTemplate)) return { data: content, delayMs };
        // The limit on what is inserted holds for all chunks together.
        const data = content.render({ ...scope, maxLength }, contentType);
        maxLength -= Math.max(0, data.length - content.length);
        return { data, delayMs };
      });
    },
  };
}

function labelOf(chunks: z.infer<typeof chunksSchema>, place: TemplatePlace | undefined): string {
  const [{ data = '', dataBase64 } = {}] = chunks;
  if (dataBase64 !== undefined) return 'application/octet-stream';
  if (typeof data !== 'string') return 'application/json';
  if (/^(data|event|id|retry)?:/.test(data)) return 'text/event-stream';
  const whole = chunks.map(({ data: piece = '' }) =>
    typeof piece === 'string' ? piece : stringifyJson(piece),
  );
  const { looksLikeJson } = new BodyTemplate(whole.join(''), place, new Site());
  return looksLikeJson ? 'application/json' : 'text/plain; charset=utf-8';
}
