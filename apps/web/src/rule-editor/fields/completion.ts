import type { Completion, CompletionSource } from '@codemirror/autocomplete';
import { EditorState, type Extension } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  MatchDecorator,
  ViewPlugin,
} from '@codemirror/view';
import { HELPERS, PLACEHOLDERS } from '@understudy/core';

/** What placeholders can name at one place in a rule. */
export interface Vocabulary {
  pathNames: string[];
  variables: string[];
  hasResponse: boolean;
  isHandlebars: boolean;
}

const MEANINGS: Record<string, string> = {
  randomUUID: 'A version 4 UUID',
  randomInt: 'Both ends included',
  randomAlphaNumeric: 'Letters and digits',
  randomHex: 'Hexadecimal digits',
  isoTimestamp: 'Now, in UTC',
  unixSeconds: 'Now, in seconds',
  unixMs: 'Now, in milliseconds',
  date: 'Today, as YYYY-MM-DD',
  baseUrl: 'The collection’s URL, as the caller addressed it',
  braces: 'Two opening braces',
  reqBody: 'From the request’s JSON or form',
  resBody: 'From the response',
  reqPath: 'A parameter of the path',
  reqQuery: 'A query parameter',
  reqHeader: 'A request header',
  var: 'A variable of the collection',
};

function completionOf(label: string, detail: string | undefined, isExample: boolean): Completion {
  return {
    label,
    detail,
    apply(view, _completion, from, to) {
      // The editor has closed the braces that were typed.
      const closers = /^\}{0,2}/.exec(view.state.sliceDoc(to, to + 2))?.[0].length ?? 0;
      const argument = isExample ? /(?<=\['|\()[^')]+/.exec(label) : null;
      const anchor = from + (argument?.index ?? label.length);
      view.dispatch({
        changes: { from, to: to + closers, insert: label },
        selection: { anchor, head: anchor + (argument?.[0].length ?? 0) },
        userEvent: 'input.complete',
      });
    },
  };
}

const marks = new MatchDecorator({
  regexp: /\{\{(?!\{).*?\}\}/g,
  decoration: Decoration.mark({ class: 'rounded-sm bg-accent-soft text-accent **:text-accent!' }),
});

const marking = ViewPlugin.define(
  (view: EditorView) => ({
    decorations: marks.createDeco(view),
    update(update): void {
      this.decorations = marks.updateDeco(update, this.decorations);
    },
  }),
  { decorations: (plugin): DecorationSet => plugin.decorations },
);

const HANDLEBARS_EXAMPLES = [
  "{{jsonPath request.body '$.id'}}",
  "{{#each (jsonPath request.body '$.items') as |item|}}{{/each}}",
  '{{#if request.query.name}}{{else}}{{/if}}',
  ...['path.[0]', 'query.name', 'headers.name', 'body', 'baseUrl'].map((part) => `{{request.${part}}}`),
  "{{now offset='3 days' format='yyyy-MM-dd'}}",
  "{{randomValue type='UUID'}}",
  "{{faker 'person.fullName'}}",
];

function handlebarsOptions({ pathNames, variables }: Vocabulary): Completion[] {
  const own = [
    ...pathNames.map((name) => `{{request.path.${name}}}`),
    ...variables.map((name) => `{{var '${name}'}}`),
  ];
  const others = [...HELPERS.keys()].filter(
    (name) => !HANDLEBARS_EXAMPLES.some((example) => example.includes(`${name} `)),
  );
  return [...own, ...HANDLEBARS_EXAMPLES, ...others.map((name) => `{{${name}}}`)].map((label) =>
    completionOf(label, undefined, false),
  );
}

/** Marks placeholders, and offers them after `{{`. */
export function placeholderSupport(vocabulary: Vocabulary): Extension {
  const { pathNames, variables, hasResponse, isHandlebars } = vocabulary;
  const known: Record<string, string[]> = { reqPath: pathNames, var: variables };
  const options = isHandlebars
    ? handlebarsOptions(vocabulary)
    : [...PLACEHOLDERS]
        .filter(([, { reads }]) => hasResponse || reads !== 'response')
        .flatMap(
          ([name, { usage }]) =>
            known[name]?.map((key) => completionOf(`{{$${name}['${key}']}}`, MEANINGS[name], false)) ??
            completionOf(usage, MEANINGS[name], true),
        );
  const autocomplete: CompletionSource = (context) => {
    const typed = context.matchBefore(/\{\{[$#]?[\w.]*/);
    return typed || context.explicit ? { from: typed?.from ?? context.pos, options } : null;
  };
  return [marking, EditorState.languageData.of(() => [{ autocomplete }])];
}
