// A command says what is asked, and not what is answered. So each gives a mock that answers `{}`, to be filled in.
import type { Skipped } from '../../api/imports';
import { encodeComponent } from '../../http/percent-encoding';
import { tryUrl } from '../../http/url';
import { unreadable } from '../document/broken';
import { textAt } from '../document/fields';
import { type Exchange, mocksFromExchanges } from '../exchanges';
import type { Note } from '../exchanges/literal-response';
import { templatePath } from '../exchanges/literals';
import { type Importer, commonest, keyOf, requireFewItems } from '../importer';
import { commandsIn } from './shell-words';

const MAX_LENGTH = 1024 * 1024;

const SHORT_NAMES: Record<string, string> = {
  X: 'request',
  H: 'header',
  d: 'data',
  F: 'form',
  G: 'get',
  I: 'head',
  T: 'upload-file',
};
const SHORT_WITH_VALUE = /[AbcCdDeEFHKmoPQrtTuUwxXyYz]/;
const LONG_WITH_VALUE =
  /^(request|header|data.*|json|form(-string)?|url(-query)?|upload-file|user(-agent)?|cookie(-jar)?|referer|output(-dir)?|write-out|dump-header|max-.*|.*-timeout|.*-time|retry(-delay)?|proxy(-user|-header)?|noproxy|(ca)?cert(-type)?|capath|key(-type)?|pass|resolve|connect-to|range|limit-rate|oauth2-bearer|aws-sigv4|unix-socket|interface|config|ciphers|trace(-ascii)?|variable)$/;

export function isCurl(text: string): boolean {
  return /^\s*(#[^\n]*\n\s*){0,50}([$>] +)?curl(\.exe)?\s/.test(text.slice(0, 10_000));
}

export const curl: Importer = {
  recognizes: (document) => isCurl(textAt(document, 'curl') ?? ''),

  read(document, { limits }) {
    const text = textAt(document, 'curl') ?? '';
    if (text.length > MAX_LENGTH) throw unreadable(`Commands may have at most ${MAX_LENGTH} characters.`);
    const commands = commandsIn(text).map((words) => words.slice(/^[$>]$/.test(words[0] ?? '') ? 1 : 0));
    const stray = commands.find(([first = '']) => /^(-|https?:)/.test(first));
    if (stray)
      throw unreadable(
        `A line starts with ${stray[0]?.slice(0, 30) ?? ''}. End the line before it with a backslash.`,
      );
    const calls = commands
      .filter(([name = '']) => /^curl(\.exe)?$/.test(name))
      .flatMap((words) => transfersIn(words.slice(1)));
    requireFewItems(calls.length, 'commands', limits);

    const skipped: Skipped[] = [];
    const read = calls.map((words, at) => {
      const item = `Command ${at + 1}`;
      return {
        item,
        ...requestOf(optionsOf(words), item, (reason) => skipped.push({ item, reason })),
      };
    });
    const targetUrl = commonest(read.map(({ url }) => url.origin));
    const exchanges = read.map(({ item, url, request }): Exchange => ({
      item,
      request: { ...request, host: url.origin === targetUrl ? undefined : url.hostname },
      response: { status: 200, headers: ['Content-Type', 'application/json'], body: '{}' },
    }));
    const { mocks, notes } = mocksFromExchanges(exchanges);
    const rules = mocks.map(
      ({
        definition: {
          config: { template, ...config },
          ...outline
        },
        exchanges: [first],
      }) => ({
        item: first?.item ?? outline.name,
        key: keyOf('curl', outline.match),
        definition: { ...outline, config },
      }),
    );
    return { rules, skipped: [...skipped, ...notes], targetUrl };
  },
};

/** `--next` starts another request, with options of its own. */
function transfersIn(words: string[]): string[][] {
  const transfers: string[][] = [[]];
  for (const word of words) {
    if (word === '--next' || word === '-:') transfers.push([]);
    else transfers.at(-1)?.push(word);
  }
  return transfers;
}

type Option = [name: string, value: string];

/** A word that is no option is a `url`. */
function optionsOf(words: string[]): Option[] {
  const options: Option[] = [];
  for (let at = 0; at < words.length; at++) {
    const word = words[at] ?? '';
    if (/^\d?[<>]/.test(word)) break;
    if (word.startsWith('--')) {
      const [, name = '', value] = /^--([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
      options.push([name, value ?? (LONG_WITH_VALUE.test(name) ? (words[++at] ?? '') : '')]);
    } else if (word.startsWith('-')) {
      const taker = word.search(SHORT_WITH_VALUE);
      for (const letter of word.slice(1, taker < 0 ? undefined : taker))
        options.push([SHORT_NAMES[letter] ?? letter, '']);
      if (taker > 0)
        options.push([SHORT_NAMES[word.charAt(taker)] ?? '', word.slice(taker + 1) || (words[++at] ?? '')]);
    } else {
      options.push(['url', word]);
    }
  }
  return options;
}

function requestOf(options: Option[], item: string, note: Note): { url: URL; request: Exchange['request'] } {
  const all = (name: RegExp): Option[] => options.filter(([each]) => name.test(each));
  const has = (name: RegExp): boolean => all(name).length > 0;
  const urls = all(/^url$/).map(([, value]) => value);
  const written = urls.find((each) => /^https?:/i.test(each)) ?? urls[0] ?? '';
  // A shell's variable in the path stands for any value there.
  const named = written.replace(/(?<=[^/]\/)(?:\$\{?(\w+)\}?|:([A-Za-z]\w*)|<(\w+)>)(?=[/?]|$)/g, '{$1$2$3}');
  const url = tryUrl(/^\w+:\/\//.test(named) ? named : `http://${named}`);
  if (!url || !/^https?:$/.test(url.protocol) || /[${]/.test(url.host)) {
    throw unreadable(`${item} has no http or https URL. If a variable stands for it, write it out.`);
  }
  if (/\[\w+-\w+(:\d+)?\]|\{[^{}]*,/.test(url.pathname.replaceAll('%7B', '{')))
    note('Its range or list of URLs was read as one plain path.');
  if (urls.length > 1) note('Only its first URL was read.');

  const encoded = (value: string): string =>
    value.replace(/^([^=]*=)?(.*)$/s, (_, name = '', text: string) => String(name) + encodeComponent(text));
  const data = all(/^(data.*|json)$/).flatMap(([name, value]) => {
    if (value.startsWith('@') && name !== 'data-raw')
      note('The file that it sends was not read, so it cannot tell this command from another.');
    else return name === 'data-urlencode' ? encoded(value) : value;
    return [];
  });
  const query = [
    url.search.slice(1),
    ...all(/^url-query$/).map(([, value]) => encoded(value)),
    ...(has(/^get$/) ? data : []),
  ]
    .flatMap((each) => each.split('&'))
    .filter((pair) => pair !== '' && !/=(\$|%24)/.test(pair));
  const sends = has(/^(data.*|json|form.*)$/) && !has(/^get$/);
  const implied = has(/^head$/) ? 'HEAD' : has(/^upload-file$/) ? 'PUT' : sends ? 'POST' : 'GET';
  const type = all(/^header$/)
    .map(([, line]) => /^content-type:\s*(.*)/i.exec(line)?.[1])
    .find(Boolean);
  const path = url.pathname.replace(/%7B(\w+)%7D/g, '{$1}');
  return {
    url,
    request: {
      method: all(/^request$/).at(-1)?.[1] ?? implied,
      pathAndQuery: path + (query.length > 0 ? `?${query.join('&')}` : ''),
      pathPattern: templatePath(path),
      contentType: type ?? (has(/^json$/) ? 'application/json' : 'application/x-www-form-urlencoded'),
      body: sends ? data.join('&') : '',
    },
  };
}
