import { z } from 'zod';

export const templateSchema = z
  .union([z.boolean(), z.literal('handlebars')], 'Expected true, false or "handlebars"')
  .describe(
    'False sends placeholders as they are written. True and `handlebars` also make a file a template.',
  );

export type TemplateKind = z.infer<typeof templateSchema>;
