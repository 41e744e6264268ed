import type { Skipped } from '../../api/imports';
import { headerValue } from '../../http/headers';
import type { JsonValue } from '../../json/value';
import { type Field, fieldAt, listAt, numberAt, textAt } from '../document/fields';
import type { RecordedResponse } from '../exchanges';
import { type SavedRequest, pairsOf, requestOf } from './request';
import { type Variables, fillIn, variablesOf } from './variables';

/** A saved response, with the request that it answers. */
export interface Example {
  item: string;
  /** Its request's name, then its own. */
  names: [string, string];
  request: SavedRequest;
  response: RecordedResponse;
}

const PREVIEW_TYPES = new Map([
  ['json', 'application/json'],
  ['xml', 'application/xml'],
  ['html', 'text/html'],
]);

/** How many folders, requests and saved responses lie below `owner`. */
export function countIn(owner: Field): number {
  const own = listAt(owner, 'response').length;
  return listAt(owner, 'item').reduce<number>((count, child) => count + 1 + countIn(child), own);
}

/** Those of a collection, a folder or one request. */
export function examplesIn(owner: Field, outer: Variables, trail: string[], skipped: Skipped[]): Example[] {
  const variables = variablesOf(owner, outer);
  const request = fieldAt(owner, 'request');
  const inside = listAt(owner, 'item').flatMap((child, at) =>
    examplesIn(child, variables, [...trail, textAt(child, 'name') || `Item ${at + 1}`], skipped),
  );
  if (request === undefined) return inside;

  const responses = listAt(owner, 'response');
  if (responses.length === 0) skipped.push({ item: trail.join(' / '), reason: 'It has no saved response.' });
  const own = responses.map((saved, at): Example => {
    const name = textAt(saved, 'name') || `Response ${at + 1}`;
    const original = fieldAt(saved, 'originalRequest');
    const isWhole = typeof original === 'string' || Boolean(fieldAt(original, 'url'));
    return {
      item: [...trail, name].join(' / '),
      names: [trail.at(-1) ?? '', name],
      request: requestOf(isWhole ? original : request, variables),
      response: responseOf(saved, variables),
    };
  });
  return [...own, ...inside];
}

function responseOf(saved: JsonValue, variables: Variables): RecordedResponse {
  const fill = (text = ''): string => fillIn(text, variables);
  const headers = pairsOf(fieldAt(saved, 'header'), fill).flat();
  const type = PREVIEW_TYPES.get(textAt(saved, '_postman_previewlanguage')?.toLowerCase() ?? '');
  const body = fill(textAt(saved, 'body'));
  const needsType = type !== undefined && body !== '' && headerValue(headers, 'content-type') === undefined;
  return {
    status: numberAt(saved, 'code') || 200,
    statusText: textAt(saved, 'status'),
    headers: needsType ? [...headers, 'Content-Type', type] : headers,
    body,
  };
}
