import type { JsonValue } from '../json/value';
import type { Site } from '../rules/site';
import { looksLikeMethod } from './protocols';
import { DEFINITION_FILES, type Method } from './services';

/** A rule of any action on a method's path reads its messages, and so needs the definitions and their spelling. */
export function checkRpcMatch(path: string | undefined, json: JsonValue | undefined, site: Site): void {
  if (path === undefined) return;
  if (looksLikeMethod(path)) site.at('path').need('file', DEFINITION_FILES);
  const method = site.checks?.services?.methods.get(path);
  if (!method || json === undefined) return;
  if (method.kind !== 'client-stream') checkMessagePart(method, json, site.at('json'));
  else if (Array.isArray(json))
    json.forEach((part, at) => checkMessagePart(method, part, site.at('json').at(at)));
  else site.at('json').refuse('The caller streams its messages, so they are matched as a list. Write [{…}]');
}

export function checkMessagePart({ input }: Method, part: JsonValue, site: Site): void {
  site.attempt(() => input.checkPart(part));
}
