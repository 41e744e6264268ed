// Mockoon's templates are Handlebars too, with helpers of their own. Each becomes the call that means the same here.
import { Mistake } from '../../rules/site';
import {
  type Expression,
  type Invocation,
  type Program,
  type Statement,
  parseHandlebars,
} from '../../templates/handlebars/parse';
import { digitsOf } from '../../json/numbers';

/** Takes the arguments as they are written here, and gives what goes between the braces. */
type Translate = (args: string[], options: string) => string;

const orElse = (value: string, fallback: string | undefined): string =>
  `val ${value}${fallback ? ` or=${fallback}` : ''}`;
const from =
  (source: string, fallbackAt = 1): Translate =>
  (args) =>
    orElse(`(lookup ${source} ${args[0] ?? "''"})`, args[fallbackAt]);
const renamed =
  (name: string): Translate =>
  (args, options) =>
    [name, ...args].join(' ') + options;
const arithmetic =
  (operator: string): Translate =>
  ([first = '0', ...rest]) =>
    `val ${rest.reduce((sum, next) => `(math ${sum} '${operator}' ${next})`, first)}`;

/** With `true` as its third argument, a helper writes its value as JSON. */
const stringifying =
  (translate: Translate): Translate =>
  (args, options) =>
    args[2] === 'true' ? `toJson (${translate(args, options)})` : translate(args, options);

const queryParam: Translate = (args, options) =>
  (args[0] ?? "''") === "''"
    ? "formatJson request.query format='compact'"
    : stringifying(from('request.query'))(args, options);

const body: Translate = ([path, fallback]) => {
  if (path === undefined || path === "''") return 'val request.body';
  if (!path.startsWith("'")) throw new Mistake('a path into the body that is worked out');
  const steps = path.startsWith("'$") ? path : `'$.${path.slice(1).replace(/\.(\d+)(?=[.'])/g, '[$1]')}`;
  return `jsonPath request.body ${steps} default=(${from('(formData request.body urlDecode=true)')([path, ...(fallback ? [fallback] : [])], '')})`;
};

const FAKED = {
  boolean: 'datatype.boolean',
  title: 'person.prefix',
  firstName: 'person.firstName',
  lastName: 'person.lastName',
  company: 'company.name',
  domain: 'internet.domainName',
  tld: 'internet.domainSuffix',
  email: 'internet.email',
  street: 'location.streetAddress',
  city: 'location.city',
  country: 'location.country',
  countryCode: 'location.countryCode',
  zipcode: 'location.zipCode',
  postcode: 'location.zipCode',
  lat: 'location.latitude',
  long: 'location.longitude',
  phone: 'phone.number',
  color: 'color.human',
  ipv4: 'internet.ipv4',
  ipv6: 'internet.ipv6',
  objectId: 'database.mongodbObjectId',
  uuid: 'string.uuid',
  guid: 'string.uuid',
};
const SAME = 'if unless each with lookup faker array base64 and or not eq gt gte lt lte'.split(' ');

const HELPERS = new Map<string, Translate>([
  ...SAME.map((name): [string, Translate] => [name, renamed(name)]),
  ...Object.entries(FAKED).map(([name, method]): [string, Translate] => [name, () => `faker '${method}'`]),
  ...Object.entries<Translate>({
    body: stringifying(body),
    bodyRaw: body,
    urlParam: ([name = "''"]) => `urlEncode (replace (lookup request.path ${name}) '+' '%2B') decode=true`,
    queryParam,
    queryParamRaw: from('request.query'),
    header: from('request.headers'),
    cookie: from('request.cookies'),
    method: () => 'val request.method',
    baseUrl: () => 'val request.baseUrl',
    hostname: () => 'val request.host',
    ip: () => 'val request.clientIp',
    now: ([format]) =>
      `now format=${format?.replace(/Y/g, 'y').replace(/D/g, 'd') ?? String.raw`'yyyy-MM-dd\'T\'HH:mm:ss.SSSxxx'`}`,
    int: ([min = '0', max = '100']) => `faker 'number.int' min=${min} max=${max}`,
    float: ([min = '0', max = '100']) => `faker 'number.float' min=${min} max=${max}`,
    lorem: ([words = '8']) => `faker 'lorem.sentence' ${words}`,
    oneOf: ([list = '(array)']) => `pickRandom ${list}`,
    concat: (args) => `join ${args.join(' ')} ''`,
    setVar: ([name = "''", value = "''"]) => `val ${value} assign=${name}`,
    lowercase: renamed('lower'),
    uppercase: renamed('upper'),
    stringify: renamed('toJson'),
    len: renamed('size'),
    includes: renamed('contains'),
    add: arithmetic('+'),
    subtract: arithmetic('-'),
    multiply: arithmetic('*'),
    modulo: arithmetic('%'),
  }),
]);

/** Those that take no argument, and would otherwise pass for the name of a value. */
const UNKNOWN_BARE = /^(hexColor|newline|time|date)$/;

/** Throws a Mistake that names what has no counterpart. */
export function translateTemplate(source: string): string {
  return source.includes('{{') ? programOf(parseHandlebars(source, false, { dropsTagLines: true })) : source;
}

function programOf(program: Program | undefined): string {
  // A brace just before a tag would be read as a part of it.
  return (program?.body ?? [])
    .map(statementOf)
    .reduce(
      (text, next) =>
        text.endsWith('{') && next.startsWith('{{') ? `${text} {{~${next.slice(2)}` : text + next,
      '',
    );
}

function statementOf(statement: Statement): string {
  if (statement.type === 'ContentStatement') return statement.value.replaceAll('{{', '\\{{');
  if (statement.type === 'CommentStatement') return '';
  if (statement.type === 'MustacheStatement') return `{{${callOf(statement)}}}`;
  if (statement.type !== 'BlockStatement') throw new Mistake('a partial');

  const { program, inverse } = statement;
  const [name, args] = [nameOf(statement), statement.params.map(expressionOf)];
  if (name === 'switch') return switchOf(args[0] ?? "''", program);
  if (name === 'repeat') {
    const count =
      args[1] === undefined ? args[0] : `(faker 'number.int' min=${args[0] ?? ''} max=${args[1]})`;
    const hasComma = !statement.hash?.pairs.some(
      ({ key, value }) => key === 'comma' && expressionOf(value) === 'false',
    );
    const content = programOf(program).trimEnd().replace(/,$/, '');
    return `{{#each (range 1 ${count ?? '0'})}}${content}${hasComma ? '{{#unless @last}},{{/unless}}' : ''}\n{{/each}}`;
  }
  if (!/^(if|unless|each|with|base64)$/.test(name)) throw new Mistake(`the block "${name}"`);
  const names = program?.blockParams ? ` as |${program.blockParams.join(' ')}|` : '';
  return `{{#${callOf(statement)}${names}}}${programOf(program)}${inverse ? `{{else}}${programOf(inverse)}` : ''}{{/${name}}}`;
}

function switchOf(subject: string, program: Program | undefined): string {
  const blocks = (program?.body ?? []).filter((statement) => statement.type === 'BlockStatement');
  const fallback = programOf(blocks.find((block) => nameOf(block) === 'default')?.program);
  const cases = blocks.filter((block) => nameOf(block) === 'case');
  const chain = cases.map(
    ({ params, program: content }, at) =>
      `{{${at === 0 ? '#' : 'else '}eq switched ${params.map(expressionOf).join(' ')}}}${programOf(content)}`,
  );
  return cases.length === 0
    ? fallback
    : `{{val ${subject} assign='switched'}}${chain.join('')}{{else}}${fallback}{{/eq}}`;
}

function nameOf({ path }: Invocation): string {
  return path.type === 'PathExpression' ? path.original : '';
}

function callOf(call: Invocation): string {
  const [name, args] = [nameOf(call), call.params.map(expressionOf)];
  const options = (call.hash?.pairs ?? []).map(({ key, value }) => ` ${key}=${expressionOf(value)}`).join('');
  if (name === 'getVar' && /^'\w+'$/.test(args[0] ?? '')) return `val ${args.join('').slice(1, -1)}`;
  const translate = HELPERS.get(name);
  if (translate) return translate(args, options);
  if (args.length > 0 || options !== '' || UNKNOWN_BARE.test(name)) throw new Mistake(`the helper "${name}"`);
  return expressionOf(call.path);
}

function expressionOf(node: Expression): string {
  if (node.type === 'SubExpression') return `(${callOf(node)})`;
  if (node.type !== 'PathExpression') {
    if (!('value' in node)) return 'null';
    if (node.type === 'NumberLiteral') return digitsOf(node.value);
    return typeof node.value === 'string' ? `'${node.value.replaceAll("'", "\\'")}'` : String(node.value);
  }
  if (node.original === '@total') throw new Mistake('@total');
  // What `setVar` keeps is read there as `@name`.
  return node.original.replace(/^@(?!(index|key|first|last|root)\b)/, '');
}
