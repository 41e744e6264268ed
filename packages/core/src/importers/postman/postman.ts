import type { Skipped } from '../../api/imports';
import { encodeComponent } from '../../http/percent-encoding';
import { tryUrl } from '../../http/url';
import type { JsonValue } from '../../json/value';
import { type Field, fieldAt } from '../document/fields';
import { type Exchange, type RecordedMock, mocksFromExchanges } from '../exchanges';
import { literalPattern, templatePath, withoutNames } from '../exchanges/literals';
import { isPlaceholder } from '../exchanges/request-traits';
import { type ImportedRule, type Importer, commonest, keyOf, requireFewItems } from '../importer';
import { type Example, countIn, examplesIn } from './examples';

/** Postman's own mock servers pick an example by this header too. */
const PICKING_HEADER = 'x-mock-response-name';

const NOT_TELLING = /^(content-(type|length)|user-agent|host|cookie)$|auth|token|secret|key$/i;

export const postman: Importer = {
  recognizes: (document) => Array.isArray(fieldAt(collectionOf(document), 'item')),

  read(document, { limits }) {
    requireFewItems(countIn(collectionOf(document)), 'requests and saved responses', limits);
    const skipped: Skipped[] = [];
    const examples = examplesIn(collectionOf(document), new Map(), [], skipped);
    const base = commonest(examples.map(({ request }) => request.base));

    const places = new Map<string, Example[]>();
    for (const example of examples) {
      const place = `${example.request.method} ${withoutNames(pathOf(example, base))}`;
      places
        .set(place, places.get(place) ?? [])
        .get(place)
        ?.push(example);
    }
    const names = new Map([...places.values()].flatMap((siblings) => exchangesOf(siblings, base)));
    const { mocks, notes } = mocksFromExchanges([...names.keys()], { examples: true });

    const taken = new Set<string>();
    const spares = [...new Set(mocks.flatMap(({ spares }) => spares))].flatMap((exchange) => {
      const { mocks: own, notes: ownNotes } = mocksFromExchanges([exchange], { examples: true });
      const name = freeName(exchange, names.get(exchange) ?? '', taken);
      const reason = `Another saved response has the same request, so this one answers only to the header "${PICKING_HEADER}: ${name}".`;
      skipped.push({ item: exchange.item, reason }, ...ownNotes);
      for (const { definition } of own) definition.match.headers = { [PICKING_HEADER]: literalPattern(name) };
      return own;
    });
    const rules = [...spares, ...mocks].map(ruleOf);
    return { rules, skipped: [...skipped, ...notes], targetUrl: base || undefined };
  },
};

/** Postman's API wraps what its app exports. */
function collectionOf(document: JsonValue): Field {
  return fieldAt(document, 'collection') ?? document;
}

/** Under another base than the target, a request keeps its whole path. */
function pathOf({ request }: Example, base: string | undefined): string {
  const url = request.base + request.path;
  if (base !== undefined && `${url}/`.startsWith(`${base}/`)) return url.slice(base.length) || '/';
  return url.replace(/^(\w+:\/\/)?[^/]*/, '');
}

/** For the examples of one method and path, each with its own name. */
function exchangesOf(siblings: Example[], base: string | undefined): [Exchange, string][] {
  const filledPath = (example: Example): string =>
    pathOf(example, base).replace(/\{([^{}]+)\}/g, (whole, name: string) => {
      const value = example.request.pathValues.get(name);
      return value === undefined || isPlaceholder(value) ? whole : value.replace(/[/{}]/g, encodeComponent);
    });
  const usual = siblings.find(({ response }) => response.status < 300) ?? siblings[0];
  // Whether an example has a header at all is mostly chance.
  const isTelling = (name: string): boolean =>
    !NOT_TELLING.test(name) &&
    siblings.every(({ request }) =>
      request.headers.some(([own]) => own.toLowerCase() === name.toLowerCase()),
    );

  return siblings.map((example) => {
    const { item, names, request, response } = example;
    // The usual example answers for any value of a path variable, and the others for their own.
    const isUsualPath = usual && withoutNames(filledPath(usual)) === withoutNames(filledPath(example));
    const path = isUsualPath ? pathOf(example, base) : filledPath(example);
    const exchange = {
      item,
      name: siblings.length > 1 && names[0] !== names[1] ? names.join(': ') : names[0],
      request: {
        method: request.method,
        pathAndQuery: path + request.search,
        pathPattern: templatePath(path),
        host:
          request.base !== base && !isPlaceholder(request.base) ? tryUrl(request.base)?.hostname : undefined,
        headers: request.headers.filter(([name]) => isTelling(name)).flat(),
        contentType: request.contentType,
        body: request.body,
      },
      response,
    };
    return [exchange, names[1]];
  });
}

/** A name that a header can carry, and that no other example of the path has. */
function freeName({ request }: Exchange, written: string, taken: Set<string>): string {
  const place = `${request.method} ${withoutNames(request.pathPattern ?? '')} `;
  const plain = written
    .slice(0, 200)
    .trim()
    .replace(/[^\x20-\x7e]+/g, encodeComponent);
  let name = plain;
  for (let count = 2; taken.has(place + name); count++) name = `${plain} ${count}`;
  taken.add(place + name);
  return name;
}

function ruleOf({ definition, exchanges: [first] }: RecordedMock): ImportedRule {
  return { item: first?.item ?? definition.name, key: keyOf('postman', definition.match), definition };
}
