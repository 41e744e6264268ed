import { type HeaderList, isJson, parseJson } from '@understudy/core';
import type { ReactNode } from 'react';
import { CodeEditor } from './code';
import { prettyJson } from './pretty-json';

interface Props {
  /** The name of the body's viewer. */
  label: string;
  /** The first line: a status, or a method and a URL. */
  title: ReactNode;
  headers: HeaderList;
  body: string;
  /** Shown when there is no body. */
  note?: string;
}

const MAX_INDENTED_LENGTH = 200_000;

/** A small HTTP message. JSON that is all on one line is indented. */
export function MessageView({ label, title, headers, body, note = 'No body' }: Props): ReactNode {
  const json = body.length <= MAX_INDENTED_LENGTH && isJson(body);
  return (
    <div className="card shrink-0">
      <div className="flex flex-col gap-1.5 border-b px-3 py-2">
        <div className="flex min-w-0 items-center gap-2 font-mono text-sm">{title}</div>
        {headers.length > 0 && (
          <ul className="font-mono text-sm wrap-anywhere">
            {headers.map(
              (name, at) =>
                at % 2 === 0 && (
                  <li key={at}>
                    <span className="text-faint">{name}:</span> {headers[at + 1]}
                  </li>
                ),
            )}
          </ul>
        )}
      </div>
      {body === '' ? (
        <p className="px-3 py-2 text-sm text-faint">{note}</p>
      ) : (
        <CodeEditor
          flush
          label={label}
          className="max-h-96"
          language={json ? 'json' : 'text'}
          value={json && !body.includes('\n') ? prettyJson(parseJson(body)) : body}
        />
      )}
    </div>
  );
}
