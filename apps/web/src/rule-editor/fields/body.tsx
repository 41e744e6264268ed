import { type JsonValue, type TemplateKind, isJson, parseJson } from '@understudy/core';
import dynamic from 'next/dynamic';
import { type ReactNode, use, useMemo } from 'react';
import { CodeEditor, type Language } from '@/ui/code';
import { Field } from '@/ui/field';
import { prettyJson } from '@/ui/pretty-json';
import { LoadingState } from '@/ui/states';
import { useProblemAt } from '../judge';
import { useSpelling } from '../part';
import { type FieldProps, PartField } from './plain';
import { NamesContext } from './template-scope';

const TemplateEditor = dynamic(() => import('./template-editor').then((module) => module.TemplateEditor), {
  ssr: false,
  loading: () => <LoadingState rows={2} />,
});

const SIZE = 'max-h-[28rem] min-h-20';

/** Who gets the rendered text, which decides the placeholders on offer. */
export type Reader = 'caller' | 'editedResponse' | 'upstream' | 'webhook' | 'handlebars';

/** For what is sent to the caller. */
export function readerOf(template: TemplateKind): Reader | undefined {
  if (template === 'handlebars') return template;
  return template ? 'caller' : undefined;
}

interface Typed {
  text: string;
  /** A JSON value is shown indented and sent compact. It stays a value for as long as it parses. */
  isValue: boolean;
}

const spellBody = (body: JsonValue = ''): Typed =>
  typeof body === 'string' ? { text: body, isValue: false } : { text: prettyJson(body), isValue: true };

const spellValue = (body: JsonValue | undefined): Typed =>
  body === undefined ? { text: '', isValue: true } : spellBody(body);

function readBody({ text, isValue }: Typed): JsonValue | undefined {
  const value = isValue && isJson(text) ? parseJson(text) : text;
  return typeof value === 'string' ? text || undefined : value;
}

export function languageOfText(text: string): Language {
  if (/^\s*(\[|\{(?!\{))/.test(text)) return 'json';
  return /^\s*</.test(text) ? 'html' : 'text';
}

interface BodyProps extends FieldProps<JsonValue> {
  /** Without one, the body is not a template. */
  reader?: Reader;
  hideLabel?: boolean;
  /** Set where an empty body differs from none. */
  keepsEmpty?: boolean;
  /** JSON that is typed into the empty field is stored as a value, and not as text. */
  startsAsValue?: boolean;
}

export function BodyField({
  part,
  label,
  placeholder,
  reader,
  hideLabel,
  keepsEmpty,
  startsAsValue,
  hint,
}: BodyProps): ReactNode {
  const names = use(NamesContext);
  const [{ text, isValue }, edit] = useSpelling(part, startsAsValue ? spellValue : spellBody, (typed) => {
    const body = readBody(typed);
    return body === undefined && keepsEmpty ? '' : body;
  });
  const seesSecrets = reader === 'upstream' || reader === 'webhook';
  const variables = useMemo(
    () => names.variables.filter(({ secret }) => seesSecrets || !secret).map(({ name }) => name),
    [names.variables, seesSecrets],
  );
  const editor = {
    label,
    placeholder,
    value: text,
    language: languageOfText(text),
    className: SIZE,
    onChange: (typed: string) => edit({ text: typed, isValue }),
  };
  return (
    <Field label={label} hideLabel={hideLabel} hint={hint} error={useProblemAt()(part)}>
      {reader ? (
        <TemplateEditor
          {...editor}
          pathNames={names.pathNames}
          variables={variables}
          isHandlebars={reader === 'handlebars'}
          hasResponse={reader === 'editedResponse' || reader === 'webhook'}
        />
      ) : (
        <CodeEditor {...editor} />
      )}
    </Field>
  );
}

const spellJson = (value: JsonValue | undefined): string => (value === undefined ? '' : prettyJson(value));

/** JSON has no NaN, so the schema refuses it: text that does not parse yet cannot be saved. */
const readJson = (text: string): JsonValue | undefined =>
  text.trim() === '' ? undefined : isJson(text) ? parseJson(text) : NaN;

function readJsonList(text: string): JsonValue[] | undefined {
  const value = readJson(text);
  return value === undefined || Array.isArray(value) ? value : [NaN];
}

export function JsonField(props: FieldProps<JsonValue>): ReactNode {
  const [text, setText] = useSpelling(props.part, spellJson, readJson);
  const mistake = Number.isNaN(props.part.value) ? 'This is not valid JSON' : undefined;
  return <JsonText {...props} text={text} setText={setText} mistake={mistake} />;
}

export function JsonListField(props: FieldProps<JsonValue[]>): ReactNode {
  const [text, setText] = useSpelling(props.part, spellJson, readJsonList);
  const mistake = Number.isNaN(props.part.value?.[0]) ? 'This is not a JSON list' : undefined;
  return <JsonText {...props} text={text} setText={setText} mistake={mistake} />;
}

interface JsonTextProps extends FieldProps<unknown> {
  text: string;
  setText: (text: string) => void;
  /** Why the text could not be read. */
  mistake: string | undefined;
}

function JsonText({ part, label, hint, placeholder, text, setText, mistake }: JsonTextProps): ReactNode {
  const problem = useProblemAt()(part);
  return (
    <Field label={label} hint={hint} error={mistake ?? problem}>
      <CodeEditor
        label={label}
        language="json"
        placeholder={placeholder}
        className={SIZE}
        value={text}
        onChange={setText}
      />
    </Field>
  );
}

/** Text that may have several lines. */
export function SourceField({ language, ...props }: FieldProps<string> & { language?: Language }): ReactNode {
  const { part, label, placeholder } = props;
  return (
    <PartField {...props}>
      <CodeEditor
        label={label}
        language={language}
        placeholder={placeholder}
        className={SIZE}
        value={part.value ?? ''}
        onChange={(text) => part.set(text || undefined)}
      />
    </PartField>
  );
}

export function TransformField(props: FieldProps<string>): ReactNode {
  return (
    <SourceField
      language="javascript"
      placeholder="function (body) { body.seen = true; return body; }"
      hint="It gets parsed JSON, or else text, and has 100 ms in a sandbox."
      {...props}
    />
  );
}
