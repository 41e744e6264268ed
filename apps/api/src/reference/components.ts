import { z } from 'zod';

const LOCAL_REFERENCE = '#/$defs/';

/** Turns Zod schemas into JSON Schema, and gathers those that have an id under `components.schemas`. */
export class Components {
  readonly schemas: Record<string, unknown> = {};

  describe(schema: z.ZodType, io: 'input' | 'output'): unknown {
    // Defaults make a schema's input differ from its output, so each gets a name of its own.
    const suffix = io === 'input' ? 'Input' : '';
    const relink = (key: string, value: unknown): unknown =>
      key === '$ref' && typeof value === 'string'
        ? value.replace(LOCAL_REFERENCE, '#/components/schemas/') + suffix
        : value;
    const relinked = (part: unknown): unknown => JSON.parse(JSON.stringify(part, relink));

    // Zod inlines the root, so wrapping it is what gives a named root its reference.
    const { properties, $defs = {} } = z.toJSONSchema(z.object({ root: schema }), {
      io,
      unrepresentable: 'any',
      override: io === 'input' ? markOmissible : undefined,
    });
    for (const [name, definition] of Object.entries($defs))
      this.schemas[name + suffix] = relinked(definition);
    return relinked(properties?.root);
  }
}

/** Zod lists a preprocessed field as required, even one that may be left out. */
const markOmissible: z.core.ToJSONSchemaParams['override'] = ({ zodSchema, jsonSchema }) => {
  if (!(zodSchema instanceof z.ZodObject)) return;
  const omissible = Object.entries<z.ZodType>(zodSchema.shape)
    .filter(([, field]) => field.safeParse(undefined).success)
    .map(([name]) => name);
  jsonSchema.required &&= jsonSchema.required.filter((name) => !omissible.includes(name));
};
