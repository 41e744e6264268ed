import fc from 'fast-check';

export const SEEDED = { seed: 20_260_114 };

/** Text that YAML, or a careless writer of it, would take for something else. */
const TRICKY = [
  '',
  ' ',
  'no',
  'null',
  '~',
  '1e3',
  '007',
  '0x1F',
  '1:30',
  '<<',
  '---',
  '# x',
  'a: b',
  '- x',
  '*a',
  '!t',
  '|',
  '2024',
  '__proto__',
  '\ufeff',
  '\r\n',
  '\n',
  '\t',
  '\0',
  '\u0085',
  '\u2028',
  '\ud800',
  '"',
  "'",
  '\\',
  'é',
  '🎭',
  'word',
];
const text = fc.array(fc.constantFrom(...TRICKY), { maxLength: 5 }).map((parts) => parts.join(''));
const longText = fc.tuple(text, text).map(([start, end]) => `${start}${'a line of text\n'.repeat(80)}${end}`);

/** JSON as text, since only that holds its digits and the order of its keys. */
const { json } = fc.letrec<{ json: string }>((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('null', 'true', '1', '-0', '0.00', '9007199254740993', '1E5', '1e400', '-1.5e-7'),
    fc.oneof({ arbitrary: text, weight: 5 }, longText).map((value) => JSON.stringify(value)),
    fc.array(tie('json'), { maxLength: 3 }).map((elements) => `[${elements}]`),
    fc
      .uniqueArray(fc.tuple(fc.oneof(text, fc.nat(20).map(String)), tie('json')), {
        maxLength: 4,
        selector: ([key]) => key,
      })
      .map((members) => `{${members.map(([key, value]) => `${JSON.stringify(key)}:${value}`)}}`),
  ),
}));

const base64 = fc
  .uint8Array({ maxLength: 1500, size: 'max' })
  .map((bytes) => Buffer.from(bytes).toString('base64'));
const response = fc.oneof(
  json.map((body) => `"body":${body}`),
  longText.map(
    (body) => `"headers":{"Content-Type":"text/html","x-n":["1","no"]},"body":${JSON.stringify(body)}`,
  ),
  base64.map((bytes) => `"status":201,"bodyBase64":"${bytes}"`),
  json.map((data) => `"chunks":[{"data":${data},"delayMs":5}]`),
);
const action = fc.oneof(
  response.map((fields) => `"action":"mock","config":{${fields}}`),
  fc
    .array(response, { minLength: 1, maxLength: 3 })
    .map(
      (list) =>
        `"action":"mock","config":{"responses":[${list.map((fields) => `{${fields}}`)}],"then":"cycle"}`,
    ),
  json.map((body) => `"action":"modify-response","config":{"replaceBody":${body}}`),
  fc.constantFrom(
    '"action":"proxy"',
    '"action":"block"',
    '"action":"delay","config":{"delay":5},"probability":0.25',
  ),
);
const outline = fc.record(
  {
    name: fc.constantFrom(
      'Charge',
      'charge',
      'CHARGE?',
      'CON',
      'default',
      'order',
      '../../up',
      '支払い',
      'x'.repeat(200),
      'true',
    ),
    enabled: fc.boolean(),
    priority: fc.constantFrom(100, 100, -3, 200),
    match: fc.record(
      { method: fc.constantFrom('GET', '*'), path: fc.constantFrom('/a', '/b', '/a/:id', '/*') },
      { requiredKeys: [] },
    ),
  },
  { requiredKeys: ['match'] },
);

/** A rule's definition, as JSON text. */
export const ruleText = fc
  .tuple(outline, action)
  .map(([fields, rest]) => `${JSON.stringify(fields).slice(0, -1)},${rest}}`);

/** Paths that a collection takes, and some disk or other does not. */
export const AWKWARD_PATHS = [
  'a',
  'a/b.json',
  'A',
  'A/c',
  'Read.me',
  'read.ME',
  'nul.txt',
  'x:y?.json',
  'dot.',
  '.git/config',
  '.gitattributes',
  'caf\u00e9',
  'cafe\u0301',
  '__proto__',
  'constructor',
  'l'.repeat(300),
  'img/logo.png',
];
