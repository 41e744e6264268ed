import type { ActionConfigs } from '../../actions/registry';
import { decodeBase64 } from '../../http/base64';
import { headerValue } from '../../http/headers';
import { stringifyJson } from '../../json/stringify';
import { MAX_DELAY_MS } from '../../timing/latency';
import { type Field, fieldAt, listAt, membersAt, numberAt, textAt } from '../document/fields';
import { type Note, type ResponseConfig, fittingHeaders, literalBody } from '../exchanges/literal-response';
import { plainTextOf } from '../../http/utf8';
import { flawInTemplate } from '../templated';

type Answer =
  | { action: 'mock'; config: ActionConfigs['mock'] }
  | { action: 'fault'; config: ActionConfigs['fault'] }
  | { action: 'map-remote'; config: ActionConfigs['map-remote'] };

export type Modifier = {
  [Name in 'modify-request' | 'modify-response' | 'delay']: { action: Name; config: ActionConfigs[Name] };
}['modify-request' | 'modify-response' | 'delay'];

/** The bytes of a file that came with the import; true for one that the collection has. */
export type FileLookup = (path: string) => Uint8Array | boolean;

const FAULTS = new Map<string, ActionConfigs['fault']['kind']>([
  ['CONNECTION_RESET_BY_PEER', 'reset'],
  ['EMPTY_RESPONSE', 'empty'],
  ['MALFORMED_RESPONSE_CHUNK', 'truncate'],
  ['RANDOM_DATA_THEN_CLOSE', 'malformed'],
]);

const OF_A_MOCK =
  /^(status(Message)?|headers|(json|base64)Body|body(FileName)?|fixedDelayMilliseconds|delayDistribution|chunkedDribbleDelay|transformer(s|Parameters))$/;
const OF_A_PROXY =
  /^(proxy(BaseUrl|UrlPrefixToRemove)|(additional|remove)ProxyRequestHeaders|headers|fixedDelayMilliseconds|delayDistribution)$/;
const UNSENT = /^(status(Message)?|(json|base64)Body|body(FileName)?)$/;
/** The helpers that are all that the transformer `spring-cloud-contract` adds. */
const CONTRACT_HELPER = /\{\{+\s*(jsonpath|escapejsonbody)\b/;
const TEMPLATE = /\{\{+[#\s]*(request\.|parameters\.|(now|random\w+|pickRandom|jsonPath|xPath|each|if)\b)/;
const MAX_CHUNKS = 10_000;
/** The 99th percentile of a log-normal delay lies this many sigmas above its median. */
const SIGMAS_TO_P99 = 2.326348;

export interface Surroundings {
  fileAt: FileLookup;
  /** WireMock was started with templates on for every mapping. */
  templating: boolean;
}

export function answerOf(response: Field, surroundings: Surroundings, note: Note): Answer {
  const leaveOut = (isUsed: (name: string) => boolean): void => {
    const unused = membersAt(response).filter(
      ([name, value]) =>
        !/^(null|\[\]|\{\})$/.test(stringifyJson(value)) && !isUsed(name) && name !== 'fromConfiguredStub',
    );
    if (unused.length > 0) note(`Left out of its response: ${unused.map(([name]) => name).join(', ')}.`);
  };
  const kind = FAULTS.get(textAt(response, 'fault') ?? '');
  const targetUrl = textAt(response, 'proxyBaseUrl');
  if (kind === 'truncate') note('Its malformed chunk is now a body that ends too soon.');
  if (kind || targetUrl !== undefined) {
    // WireMock sends no body of the mapping's own beside either, and no headers beside a fault.
    leaveOut((name) => UNSENT.test(name) || (kind ? /^(fault|headers)$/ : OF_A_PROXY).test(name));
    const stripPrefix = textAt(response, 'proxyUrlPrefixToRemove');
    return targetUrl === undefined || kind
      ? { action: 'fault', config: { kind } }
      : { action: 'map-remote', config: { targetUrl, ...(stripPrefix && { stripPrefix }) } };
  }
  leaveOut((name) => OF_A_MOCK.test(name));
  return { action: 'mock', config: mockOf(response, surroundings, note) };
}

/** What a proxy mapping does besides forwarding. */
export function modifiersOf(response: Field, note: Note): Modifier[] {
  const headersAt = (field: string): Record<string, string[]> | undefined => {
    const given = membersAt(response, field).map(
      ([name, values]) => [name, [values].flat().map((value) => textAt(value) ?? '')] as const,
    );
    return given.length > 0 ? Object.fromEntries(given) : undefined;
  };
  const [sent, answered] = [headersAt('additionalProxyRequestHeaders'), headersAt('headers')];
  if (stringifyJson([sent ?? null, answered ?? null]).includes('{{'))
    note("Its proxy's headers are no templates now.");
  const removeHeaders = listAt(response, 'removeProxyRequestHeaders').map((name) => textAt(name) ?? '');
  const { delay, latency } = latencyOf(response, note);
  if (latency !== undefined) note('Its random delay was left out. Add a delay rule.');
  const modifiers: Modifier[] = [];
  if (sent ?? removeHeaders.length > 0)
    modifiers.push({
      action: 'modify-request',
      config: { removeHeaders, ...(sent && { setHeaders: sent }) },
    });
  if (answered) modifiers.push({ action: 'modify-response', config: { setHeaders: answered } });
  if (delay !== undefined) modifiers.push({ action: 'delay', config: { delay } });
  return modifiers;
}

function mockOf(response: Field, { fileAt, templating }: Surroundings, note: Note): ResponseConfig {
  const { bytes, ...body } = bodyOf(response, fileAt, note);
  const pairs = membersAt(response, 'headers').flatMap(([name, values]) =>
    [values].flat().map((value): [string, string] => [name, (textAt(value) ?? '').replace(/[\r\n]/g, ' ')]),
  );
  const { headers } = fittingHeaders(pairs, body.body, note);
  // A recording keeps this header even where it stored the body unpacked. Brotli has no mark to know it by.
  const coding = headerValue(pairs.flat(), 'content-encoding');
  const isPacked = coding !== undefined && bytes !== undefined && literalBody(bytes).bodyBase64 !== undefined;
  const keepsCoding = isPacked && (!/gzip/i.test(coding) || (bytes[0] === 0x1f && bytes[1] === 0x8b));
  if (coding !== undefined && !keepsCoding)
    note(`Its header "Content-Encoding: ${coding}" was left out, and the body is sent as it is stored.`);

  const statusText = textAt(response, 'statusMessage');
  const isTyped = headerValue(pairs.flat(), 'content-type') !== undefined;
  const config = {
    status: numberAt(response, 'status') ?? 200,
    ...(statusText && { statusText }),
    // WireMock adds no type of its own.
    headers: {
      ...headers,
      ...(keepsCoding && { 'Content-Encoding': coding }),
      ...(!isTyped && { 'Content-Type': [] }),
    },
    ...latencyOf(response, note),
  };
  const fileText = body.bodyFile === undefined || !bytes ? undefined : plainTextOf(bytes);
  const dribble = fieldAt(response, 'chunkedDribbleDelay') ?? undefined;
  if (!isTemplate(response, { ...config, ...body }, fileText, templating, note)) {
    return { ...config, ...(dribbleOf(dribble, body, note) ?? body), template: false };
  }
  if (dribble !== undefined)
    note('"chunkedDribbleDelay" was left out: a template cannot be cut into chunks.');
  const parameters = fieldAt(response, 'transformerParameters') ?? undefined;
  return { ...config, ...body, template: 'handlebars', ...(parameters && { parameters }) };
}

function isTemplate(
  response: Field,
  config: ResponseConfig,
  fileText: string | undefined,
  templating: boolean,
  note: Note,
): boolean {
  const transformers = listAt(response, 'transformers').map((name) => textAt(name));
  const isFileLiteral = fieldAt(response, 'transformerParameters', 'disableBodyFileTemplating') === true;
  const written = stringifyJson([
    config.headers,
    config.body,
    config.bodyFile,
    isFileLiteral ? '' : fileText,
  ]);
  const others = transformers.filter(
    (name) =>
      name !== 'response-template' && (name !== 'spring-cloud-contract' || CONTRACT_HELPER.test(written)),
  );
  if (others.length > 0) note(`Its response is sent without these transformers: ${others.join(', ')}.`);
  if (!templating && !transformers.includes('response-template')) {
    if (TEMPLATE.test(written))
      note(
        'Its response is sent as it is written. If WireMock ran with global templating, import with --templating.',
      );
    return false;
  }
  // A file that did not come with the import may be one.
  if (!written.includes('{{') && (config.bodyFile === undefined || fileText !== undefined || isFileLiteral))
    return false;
  const flaw =
    flawInTemplate(config) ??
    (fileText === undefined || isFileLiteral ? undefined : flawInTemplate({ body: fileText }));
  if (flaw !== undefined) note(`Its template is sent as it is written. ${flaw}.`);
  else if (isFileLiteral && fileText?.includes('{{'))
    note('Its file is now a template too, as its headers are.');
  return flaw === undefined;
}

type Body = Pick<ResponseConfig, 'body' | 'bodyBase64' | 'bodyFile'>;

function bodyOf(response: Field, fileAt: FileLookup, note: Note): Body & { bytes?: Uint8Array } {
  const [text, json] = [fieldAt(response, 'body') ?? undefined, fieldAt(response, 'jsonBody') ?? undefined];
  if (text !== undefined) return { body: text };
  if (json !== undefined) return { body: typeof json === 'string' ? JSON.stringify(json) : json };
  const [name, base64] = [textAt(response, 'bodyFileName'), textAt(response, 'base64Body')];
  if (name !== undefined) {
    const bodyFile = name.replaceAll('\\', '/').replace(/^(\.?\/)+/, '');
    const file = fileAt(bodyFile);
    if (file === false && !bodyFile.includes('{{')) {
      note(
        `Its body file "${bodyFile}" is missing. Upload it, or import the folder with \`understudy import\`.`,
      );
    }
    return { bodyFile, ...(typeof file === 'object' && { bytes: file }) };
  }
  if (base64 !== undefined) {
    try {
      return { bodyBase64: base64, bytes: decodeBase64(base64) };
    } catch {
      return { bodyBase64: base64 };
    }
  }
  return {};
}

function dribbleOf(dribble: Field, { body }: Body, note: Note): Pick<ResponseConfig, 'chunks'> | undefined {
  if (dribble === undefined) return undefined;
  if (body === undefined || body === '') {
    note('"chunkedDribbleDelay" was left out: only a body of text can be cut into chunks.');
    return undefined;
  }
  const characters = Array.from(typeof body === 'string' ? body : stringifyJson(body));
  const wanted = Math.round(numberAt(dribble, 'numberOfChunks') ?? 1);
  const count = Math.max(1, Math.min(wanted, characters.length, MAX_CHUNKS));
  if (wanted > count && count === MAX_CHUNKS)
    note(`Its body is sent in ${MAX_CHUNKS} chunks, the most that a mock may have.`);
  const delayMs = capped((numberAt(dribble, 'totalDuration') ?? 0) / count, note);
  const edge = (at: number): number => Math.floor((at * characters.length) / count);
  return {
    chunks: Array.from({ length: count }, (_, at) => ({
      data: characters.slice(edge(at), edge(at + 1)).join(''),
      delayMs,
    })),
  };
}

/** A fixed delay and a random one add up. */
function latencyOf(response: Field, note: Note): Pick<ResponseConfig, 'delay' | 'latency'> {
  const fixedMs = numberAt(response, 'fixedDelayMilliseconds') ?? 0;
  const distribution = fieldAt(response, 'delayDistribution');
  const given = (field: string): number => numberAt(distribution, field) ?? 0;
  const total = (ms: number): number => capped(fixedMs + ms, note);
  const type = textAt(distribution, 'type');
  if (type === 'uniform') return { latency: { minMs: total(given('lower')), maxMs: total(given('upper')) } };
  if (type === 'lognormal') {
    if (given('maxValue') > 0) note('"maxValue" of its delay was left out.');
    const p99Ms = total(given('median') * Math.exp(given('sigma') * SIGMAS_TO_P99));
    return { latency: { p50Ms: Math.max(1, total(given('median'))), p99Ms: Math.max(1, p99Ms) } };
  }
  if (type !== undefined && type !== 'fixed') note(`Its delay of the type "${type}" was left out.`);
  const delay = total(given('milliseconds'));
  return delay > 0 ? { delay } : {};
}

function capped(ms: number, note: Note): number {
  if (ms > MAX_DELAY_MS) note(`Its delay was cut to ${MAX_DELAY_MS} ms, the longest that a rule may have.`);
  return Math.min(Math.round(ms), MAX_DELAY_MS);
}
