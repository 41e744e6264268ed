// WireMock's model of the request, under its names.
import { randomUuid } from '../../chance';
import { encodeBase64 } from '../../http/base64';
import type { Body } from '../../http/body';
import type { Call } from '../../http/call';
import { fieldsOf } from '../../http/form';
import { type HeaderList, cookiesOf, headerValue } from '../../http/headers';
import { isTextual } from '../../http/media-type';
import { tryUrl } from '../../http/url';
import { headerText } from '../../http/utf8';
import { headerPairsOf } from '../../traffic/header-map';
import type { TemplatePlace, TemplateScope } from '../placeholders';
import { Fields, List, type Value, fromJson, repeatables } from './values';

export function modelOf(scope: TemplateScope, place: TemplatePlace): Fields {
  let request: Fields | undefined;
  const once = (): Fields => (request ??= requestOf(scope, place));
  return new Fields([
    ['request', once],
    ['originalRequest', once],
    ['response', () => new Fields([['body', () => scope.responseBody?.text]])],
    ['parameters', () => fromJson(place.parameters ?? {}, 'java')],
  ]);
}

/** It prints whole, and is also a list of its segments and a holder of the rule's parameters. */
class Path extends List {
  constructor(
    private readonly call: Call,
    private readonly pattern: TemplatePlace['path'],
  ) {
    super(
      call.rawPath
        .split('/')
        .slice(1)
        .filter((segment, at, all) => segment !== '' || at < all.length - 1),
    );
  }

  override member(name: string): Value {
    // As sent, like the segments. The pattern can tell only where no escape is in its way.
    const { call, pattern } = this;
    if (!pattern?.names.includes(name)) return super.member(name);
    return pattern.parameter(call.rawPath.replaceAll('%', '%25'), name) ?? pattern.parameter(call.path, name);
  }

  override text(): string {
    return this.call.rawPath || '/';
  }

  override json(): string {
    return this.text();
  }
}

function requestOf({ call, caller, random }: TemplateScope, place: TemplatePlace): Fields {
  const { body, templateBudget: budget } = call;
  const base = tryUrl(caller?.baseUrl ?? '');
  const headersOf = (headers: HeaderList): Fields =>
    repeatables(
      headerPairsOf(headers).map(([name, value]) => [name, place.inHeader ? value : headerText(value)]),
      true,
    );
  const contentOf = (content: Body | undefined): [string, () => Value][] => [
    ['body', () => content?.text ?? ''],
    [
      'bodyAsBase64',
      () => {
        const bytes = content?.bytes ?? new Uint8Array();
        budget.spend(bytes.length / 4);
        return encodeBase64(bytes);
      },
    ],
  ];
  const parts = (): Fields =>
    new Fields(
      (body?.parts ?? []).map(({ name, filename, headers, body: content }, at) => [
        name ?? `part-${at}`,
        new Fields([
          ['name', name],
          ['fileName', filename],
          ['headers', () => headersOf(headers)],
          ['binary', !isTextual(headerValue(headers, 'content-type') ?? 'text/plain')],
          ...contentOf(content),
        ]),
      ]),
    );
  const line: [string, Value | (() => Value)][] = [
    ['method', call.method],
    ['url', (call.rawPath || '/') + call.search],
    ['path', () => new Path(call, place.path)],
    ['pathSegments', () => new Path(call, place.path)],
    ['query', () => repeatables(fieldsOf(call.search.slice(1)))],
    ['baseUrl', caller?.baseUrl],
    ['scheme', base?.protocol.slice(0, -1)],
    ['host', base?.hostname],
    ['port', base && Number(base.port || (base.protocol === 'https:' ? 443 : 80))],
    ['clientIp', caller?.address],
  ];
  return new Fields([
    ...line,
    ['requestLine', () => new Fields(line)],
    ['id', () => randomUuid(random)],
    ['headers', () => headersOf(call.headers)],
    ['cookies', () => repeatables(cookiesOf(call.headers))],
    ['multipart', () => body?.parts !== undefined],
    ['parts', parts],
    ...contentOf(body),
  ]);
}
