import type { ReactNode } from 'react';
import { CodeEditor, languageOf } from '@/ui/code';
import { Field } from '@/ui/field';
import { Input, NumberInput } from '@/ui/input';
import { KeyValueEditor } from '@/ui/key-value-editor';
import type { Message } from './message';

export const MESSAGE_FIELDS = ['method', 'url', 'status', 'headers', 'body'];

interface Props {
  message: Message;
  onChange: (message: Message) => void;
  errorAt: (field: string) => string | undefined;
}

export function MessageEditor({ message, onChange, errorAt }: Props): ReactNode {
  const { method, url, status, headers, body } = message;
  const edit = (changes: Partial<Message>): void => onChange({ ...message, ...changes });
  const type = headers.find(({ name }) => name.toLowerCase() === 'content-type')?.value;
  return (
    <>
      {method === undefined ? (
        <Field label="Status" error={errorAt('status')}>
          <NumberInput
            size="sm"
            className="w-24"
            value={status}
            onValueChange={(status) => edit({ status })}
          />
        </Field>
      ) : (
        <div className="grid grid-cols-[5.5rem_1fr] gap-1.5">
          <Field label="Method" error={errorAt('method')}>
            <Input mono size="sm" value={method} onValueChange={(method) => edit({ method })} />
          </Field>
          <Field label="URL" error={errorAt('url')}>
            <Input mono size="sm" value={url} onValueChange={(url) => edit({ url })} />
          </Field>
        </div>
      )}
      <Field label="Body" error={errorAt('body')}>
        {body === undefined ? (
          <p className="text-sm text-faint">It is binary or over 1 MiB, so it goes as it is.</p>
        ) : (
          <CodeEditor
            label="Body"
            language={languageOf(type)}
            className="max-h-64 min-h-20"
            value={body}
            onChange={(body) => edit({ body })}
          />
        )}
      </Field>
      <Field label="Headers" error={errorAt('headers')}>
        <KeyValueEditor noun="header" pairs={headers} onChange={(headers) => edit({ headers })} />
      </Field>
    </>
  );
}
