// The parsers that are our own, given random text made of the pieces that mean something to each.
import fc from 'fast-check';
import { DEFAULT_LIMITS, Refusal, stringifyJson } from '../src';
import { Budget } from '../src/budget';
import { compileLikeness, escapeWildcards, wildcard } from '../src/conditions/wildcards';
import { fieldsOf, nestedForm } from '../src/http/form';
import { readImport } from '../src/importers';
import { commandsIn } from '../src/importers/curl/shell-words';
import { asStrictJson } from '../src/importers/document/mend';
import { sampleOfPattern } from '../src/importers/openapi/pattern-sample';
import { matchingWhole } from '../src/importers/wiremock/regex';
import { parseJaywayPath } from '../src/json-path/parse-jayway';
import { resultOf } from '../src/json-path/select';
import { visitScalars } from '../src/json/spans';
import { Mistake } from '../src/rules/site';
import { HELPERS } from '../src/templates/handlebars/helpers';
import { formatMoment, momentReader } from '../src/time/pattern';
import { SEEDED, compiled, problemsWith, scopeOf, winner } from './fixtures';

const made = (pieces: string, maxLength = 12) =>
  fc.array(fc.constantFrom(...pieces.split('·')), { maxLength, size: 'max' }).map((all) => all.join(''));
const check = (property) => fc.assert(property, { ...SEEDED, numRuns: 5 * SEEDED.numRuns });

/** It may refuse its input, and must not fail in any other way. */
function attempt(work: () => unknown) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Mistake || error instanceof Refusal)) throw error;
    return undefined;
  }
}

test('a form loses no value, and no name', () => {
  const name = made('a·b·0·1·[·]·[]·[0]·[a]·.·.n·__proto__', 4);
  check(
    fc.property(fc.array(name, { maxLength: 6 }), (names) => {
      const fields = names.map((each, at) => [each, `v${at}]=&`]);
      expect(fieldsOf(`${new URLSearchParams(fields)}`)).toEqual(fields);
      const read = stringifyJson(nestedForm(fields));
      for (const [each, value] of fields)
        for (const word of [value, ...(each.match(/[a-z_]+/g) ?? [])]) expect(read).toContain(word);
    }),
  );
});

test.each([
  ['d[0].n=1&d[0].q=2', { d: [{ n: '1', q: '2' }] }],
  ['a[]=1&b=1&b=2&c[1]=y&c[0]=x&e.f=1', { a: ['1'], b: ['1', '2'], c: ['x', 'y'], 'e.f': '1' }],
  ['i[5]=a&i[9]=b', { i: { 5: 'a', 9: 'b' } }],
  ['i[][p]=1&i[][q]=2&i[][p]=3', { i: [{ p: '1', q: '2' }, { p: '3' }] }],
  ['a=1&a[b]=2&c[d]e=3&f=%E9', { a: '1', 'a[b]': '2', 'c[d]e': '3', f: '%E9' }],
])('the form %s', (text, value) => {
  expect(nestedForm(fieldsOf(text))).toEqual(value);
});

test('text that is escaped is like itself, and with a wildcard between, like whatever fills that', () => {
  const text = made('{{any·}}·{{any}}· uuid· /·/·\\·a·{');
  check(
    fc.property(text, text, (before, after) => {
      const isLike = (pattern, actual) =>
        compileLikeness(pattern)?.test(actual, new Budget('')) ?? pattern === actual;
      expect([
        isLike(escapeWildcards(before), before),
        isLike(escapeWildcards(before), `${before}x`),
      ]).toEqual([true, false]);
      const pattern = escapeWildcards(before, true) + wildcard('number') + escapeWildcards(after);
      expect([isLike(pattern, `${before}12${after}`), isLike(pattern, `${before}x${after}`)]).toEqual([
        true,
        false,
      ]);
    }),
  );
});

test("Jayway's JSONPath", () => {
  let read = 0;
  check(
    fc.property(
      made(`.a·..a·[0]·[*]·[?(@.a·[?(@· == · in · =~ /a/·1·'a'·[1]·)]·)]· && @·(·)·!·.length()·[·'·,·:·.`, 6),
      (text) => {
        read += Number(
          attempt(() => [
            resultOf(parseJaywayPath(`$${text}`), { a: [{ a: 1 }, 'a', null] }, new Budget('')),
          ]) !== undefined,
        );
      },
    ),
  );
  expect(read).toBeGreaterThan(100);
});

test('a template with any helper, given anything', () => {
  const argument = fc.constantFrom(
    '1',
    '-1.5',
    '1e9',
    "''",
    "'a'",
    "'+'",
    "'$.a'",
    "'//a'",
    "'<a/>'",
    "'[1]'",
    'none',
    'request',
    'request.path',
    '(array 1 none)',
    '(now)',
    'true',
  );
  const option = fc
    .tuple(
      fc.constantFrom(
        'format',
        'size',
        'length',
        'position',
        'count',
        'lower',
        'offset',
        'timezone',
        'pad',
        'maxItems',
      ),
      argument,
    )
    .map((pair) => pair.join('='));
  const tag = fc
    .tuple(
      fc.constantFrom(...HELPERS.keys()),
      fc.array(argument, { maxLength: 3 }),
      fc.array(option, { maxLength: 1 }),
      fc.boolean(),
    )
    .map(([name, args, options, isBlock]) => {
      const call = [name, ...args, ...options].join(' ');
      return isBlock ? `{{#${call}}}{{this}}{{else}}[1]{{/${name}}}` : `{{${call}}}`;
    });
  let rendered = 0;
  fc.assert(
    fc.property(
      fc.oneof(
        { arbitrary: tag, weight: 4 },
        { arbitrary: made(`{{·}}·}·{·#if·/if· a·.0·'·"·\\·(·)·~·!·else`), weight: 1 },
      ),
      (body) => {
        const rule = { config: { template: 'handlebars', body } };
        if (problemsWith(rule).length > 0) return;
        rendered += Number(
          attempt(() => compiled(rule).action.sequence.after(0).render(scopeOf())) !== undefined,
        );
      },
    ),
    { ...SEEDED, numRuns: 10 * SEEDED.numRuns },
  );
  expect(rendered).toBeGreaterThan(5 * SEEDED.numRuns);
});

test('a time that is written in a pattern reads back', () => {
  const patterns = [
    "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
    'EEE, d MMM yyyy hh:mm:ss.SSS a Z',
    'yyyyMMddHHmmssSSSxx',
    'epoch',
  ];
  check(
    fc.property(
      fc.integer({ min: 0, max: 4e12 }),
      fc.integer({ min: -48, max: 48 }),
      fc.constantFrom(...patterns),
      (ms, quarters, pattern) => {
        expect(momentReader(pattern)(formatMoment({ ms, offsetMinutes: quarters * 15 }, pattern))?.ms).toBe(
          ms,
        );
      },
    ),
  );
});

test("each of JSON's scalars is found where it is, and strict JSON needs no mending", () => {
  check(
    fc.property(fc.jsonValue({ maxDepth: 3 }), fc.nat(2), (value, indent) => {
      const text = JSON.stringify(value, null, indent);
      const parsed = JSON.parse(text);
      const count = (each) =>
        each && typeof each === 'object'
          ? Object.values(each).reduce((sum, inner) => sum + count(inner), 0)
          : 1;
      let visited = 0;
      visitScalars(text, (location, { start, end }) => {
        visited++;
        expect(JSON.parse(text.slice(start, end))).toBe(
          location.reduce((within, key) => within[key], parsed),
        );
      });
      expect([visited, asStrictJson(text)]).toEqual([count(parsed), text]);
    }),
  );
});

test('words that are quoted for a shell read back, and any command is read or refused', () => {
  check(
    fc.property(fc.array(made(`a· ·'·"·\\·$·\n·#·|·&·é`), { minLength: 1, maxLength: 3 }), (words) => {
      const line = words
        .map((word, at) =>
          at % 2 ? `'${word.replaceAll("'", "'\\''")}'` : `"${word.replace(/["\\$]/g, '\\$&')}"`,
        )
        .join(' \\\n ');
      expect(commandsIn(line)).toEqual([words]);
    }),
  );
  check(
    fc.property(
      made(` -X· -d· -sG· --json· -H· a.test/b· ?c=$d·/:e·'·"·$'·\\·\n·\ncurl·^·%·{·@·=`),
      (rest) => {
        attempt(() => readImport(Buffer.from(`curl ${rest}`), { limits: DEFAULT_LIMITS, files: new Map() }));
      },
    ),
  );
});

const regex = made('a·b·.·[^/]·[a-c]·\\d·/·+·*·?·{2}·(a|b)·(?:ab)·|', 6).filter((source) => {
  try {
    return Boolean(new RegExp(source, 'u'));
  } catch {
    return false;
  }
});

test('a sample fits its pattern', () => {
  check(
    fc.property(regex, (source) => {
      expect(sampleOfPattern(`^(?:${source})$`, 0, 100)).toMatch(new RegExp(`^(?:${source})$`));
    }),
  );
});

test('a pattern with a lookahead at its start matches as it does in a backtracking engine', () => {
  fc.assert(
    fc.property(
      fc.constantFrom('(?!', '(?='),
      regex,
      regex,
      made('a·b·/·1', 4),
      (opening, ahead, rest, body) => {
        const source = `${opening}${ahead})(?:${rest})`;
        expect(winner([{ match: { where: matchingWhole(source) } }], { body }) !== undefined).toBe(
          new RegExp(`^(?:${source})$`).test(body),
        );
      },
    ),
    SEEDED,
  );
});
