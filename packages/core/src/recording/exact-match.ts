import type { ConditionInput } from '../conditions/schema';
import { textsIn } from '../conditions/equality';
import { wildcard } from '../conditions/wildcards';
import type { JsonValue } from '../json/value';
import type { Match } from '../match/schema';
import type { BodyPattern, RequestPattern } from './request-pattern';

/** Met by the requests that fit the pattern, and by no other. */
export function exactMatch(pattern: RequestPattern): Match {
  const where = [
    { query: true as const, ...wanted(pattern.query) },
    ...headConditions(pattern),
    ...bodyConditions(pattern.body),
  ];
  return { ...placeOf(pattern), where };
}

export function placeOf({ method, path, host }: RequestPattern): Match {
  return { method, path, ...(host !== undefined && { host }) };
}

export function headConditions({ path, headers }: RequestPattern): ConditionInput[] {
  return [
    ...Array.from(path.matchAll(/\{(id\d+)\}/g), ([, param]) => ({ param, like: wildcard('uuid') })),
    ...headers.map(([header, value]) => ({
      header,
      ...(value === null ? { exists: false } : wanted(value)),
    })),
  ];
}

export function bodyConditions(body: BodyPattern): ConditionInput[] {
  switch (body.kind) {
    case 'json':
      return [{ json: '$', ...wanted(body.value) }];
    case 'form':
      return [{ form: true, ...wanted(body.value) }];
    case 'text':
      return [{ body: true, ...wanted(body.value) }];
    case 'bytes':
      return [{ body: true, sha256: body.sha256 }];
    case 'parts':
      // A multipart body's boundary is drawn afresh for each request.
      return [
        { part: true, count: body.parts.length },
        ...body.parts.map(({ name, body: content }): ConditionInput => ({
          part: name ?? true,
          where: bodyConditions(content),
        })),
        ...body.parts.flatMap(({ name, filename }) =>
          name === undefined || filename === undefined ? [] : { form: name, ...wanted(filename) },
        ),
      ];
  }
}

export function hasWildcards(value: JsonValue): boolean {
  for (const text of textsIn(value)) if (text.includes('{{any')) return true;
  return false;
}

export function wanted(value: JsonValue): Pick<ConditionInput, 'equals' | 'like'> {
  return hasWildcards(value) ? { like: value } : { equals: value };
}
