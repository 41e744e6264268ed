// A mock gives the same page for ever, so its sample must say that no other follows.
import type { JsonObject } from '../../json/value';
import { typeOf } from './leaves';

const MORE = /^(has(more|next)\w*|more(results|items|available)?|(is)?truncated)$/;
const NEXT = /^(next(page)?(token|cursor|url|uri|link|marker|offset)?|odatanextlink|continuationtoken)$/;

/** The value for a property that tells of a next page: `omit`, or a schema. Undefined for any other. */
export function onLastPage(
  name: string,
  parts: JsonObject[],
  isRequired: boolean,
): JsonObject | 'omit' | undefined {
  const key = name.toLowerCase().replace(/[^a-z]/g, '');
  // An example of a page that is followed by more would be served for ever, but a fixed value is the only one allowed.
  const isFixed = parts.some((part) => part.const !== undefined || part.enum !== undefined);
  if ((!MORE.test(key) && !NEXT.test(key)) || isFixed) return undefined;
  const { type, nullable } = typeOf(parts);
  if (type === 'boolean') return { example: false };
  if (!NEXT.test(key)) return undefined;
  if (nullable) return { example: null };
  return isRequired ? (type === 'string' ? { example: '' } : undefined) : 'omit';
}
