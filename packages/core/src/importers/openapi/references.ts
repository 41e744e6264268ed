import { type JsonValue, childOf } from '../../json/value';
import { type Field, textAt } from '../document/fields';
import type { Note } from '../exchanges/literal-response';

/** What a `$ref` points at. One that leaves the file is never followed. */
export function targetOf(document: JsonValue, reference: string, note: Note): Field {
  if (!reference.startsWith('#')) {
    note(
      `The $ref "${reference}" is outside the file, and was not fetched. \`understudy import\` bundles the files of a folder.`,
    );
    return undefined;
  }
  const [anchor, ...steps] = reference.slice(1).split('/');
  const target = anchor === '' ? steps.map(unescapeStep).reduce<Field>(childOf, document) : undefined;
  if (target === undefined) note(`The $ref "${reference}" points at nothing.`);
  return target;
}

/** The end of a chain of references, for all but schemas. */
export function resolve(document: JsonValue, value: Field, note: Note): Field {
  const followed = new Set<string>();
  for (let reference = textAt(value, '$ref'); reference !== undefined; reference = textAt(value, '$ref')) {
    if (followed.has(reference)) {
      note(`The $ref "${reference}" leads back to itself.`);
      return undefined;
    }
    followed.add(reference);
    value = targetOf(document, reference, note);
  }
  return value;
}

function unescapeStep(step: string): string {
  let decoded = step;
  try {
    decoded = decodeURIComponent(step);
  } catch {
    // A bare percent sign stands for itself.
  }
  return decoded.replaceAll('~1', '/').replaceAll('~0', '~');
}
