import { sample } from 'openapi-sampler';
import { stringifyJson } from '../../json/stringify';
import { type JsonObject, type JsonValue, childOf, isJsonObject, jsonValueSchema } from '../../json/value';
import { type Field, textAt } from '../document/fields';
import type { Note } from '../exchanges/literal-response';
import { targetOf } from './references';
import { TooLarge, type Unfolding, unfold } from './unfold';

const FULL_DEPTH = 10;

/** A step is about one value. A sample's first level may take the most, and deeper ones its share of the total. */
const STEPS = { total: 500_000, least: 150, most: 2000 };

/** Values that fit the schemas of one document. Operations share schemas, so each is sampled once. */
export class Samples {
  private readonly made = new Map<string, { value: Field; notes: Set<string> }>();
  private readonly shareOfSteps: number;
  private readonly targets = new Map<string, JsonValue>();

  constructor(
    private readonly document: JsonValue,
    operationCount: number,
  ) {
    this.shareOfSteps = Math.max(STEPS.least, Math.min(STEPS.most, STEPS.total / operationCount));
  }

  /** For `xml`, the value is text. */
  of(schema: JsonValue, format: 'json' | 'xml', note: Note): Field {
    const name = format + stringifyJson(schema);
    let made = this.made.get(name);
    if (!made) {
      const notes = new Set<string>();
      made = { value: this.make(schema, format, (reason) => notes.add(reason)), notes };
      this.made.set(name, made);
    }
    for (const reason of made.notes) note(reason);
    return made.value;
  }

  private make(schema: JsonValue, format: 'json' | 'xml', note: Note): Field {
    const follow = (reference: string): Field => {
      const target = this.targets.get(reference) ?? targetOf(this.document, reference, note);
      if (target !== undefined) this.targets.set(reference, target);
      return target;
    };
    const unfolding = { follow, note, maxSteps: this.shareOfSteps };
    let tree = fullest(schema, { ...unfolding, keepsRequired: true });
    if (!tree) {
      note('The sample lacks some required properties: with them it would be endless, or too large.');
      tree = fullest(schema, { ...unfolding, keepsRequired: false }) ?? {};
    }
    const name = textAt(schema, '$ref')?.split('/').at(-1) ?? 'root';
    const xml = childOf(tree, 'xml');
    const named: object = { ...tree, xml: { name, ...(isJsonObject(xml) && xml) } };
    try {
      return jsonValueSchema.parse(sample(named, { format, maxSampleDepth: Infinity }));
    } catch {
      note('No sample could be made from its schema.');
      return undefined;
    }
  }
}

/** With as many levels of optional properties as the steps allow. Only the attempt that is kept leaves notes. */
function fullest(schema: JsonValue, unfolding: Omit<Unfolding, 'optionalDepth'>): JsonObject | undefined {
  const attempt = (optionalDepth: number): { tree: JsonObject; notes: Set<string> } | undefined => {
    const notes = new Set<string>();
    const maxSteps = optionalDepth <= 1 ? STEPS.most : unfolding.maxSteps;
    try {
      const tree = unfold(schema, {
        ...unfolding,
        optionalDepth,
        maxSteps,
        note: (reason) => notes.add(reason),
      });
      return tree && { tree, notes };
    } catch (error) {
      if (error instanceof TooLarge) return undefined;
      throw error;
    }
  };
  const full = attempt(FULL_DEPTH);
  let best = full;
  for (let depth = 0; !full && depth < FULL_DEPTH; depth++) {
    const fuller = attempt(depth);
    if (!fuller) break;
    best = fuller;
  }
  for (const reason of best?.notes ?? []) unfolding.note(reason);
  return best?.tree;
}
