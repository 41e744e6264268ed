import { type ActionConfigs, type TemplateKind, textOf } from '@understudy/core';
import { type ReactNode, useState } from 'react';
import { Segmented } from '@/ui/segmented';
import { BodyField, type Reader, SourceField, readerOf } from '../fields/body';
import { Cards, TimedSummary } from '../fields/cards';
import { FileField } from '../fields/file';
import { Group } from '../fields/group';
import { FieldRow, NumberField } from '../fields/plain';
import { type Part, assign, neverLeftOut, partOf } from '../part';

export type Response = NonNullable<ActionConfigs['mock']['responses']>[number];
type Chunk = NonNullable<Response['chunks']>[number];

const SOURCES = [
  { value: 'body', label: 'Text' },
  { value: 'bodyFile', label: 'File' },
  { value: 'bodyBase64', label: 'Base64' },
  { value: 'chunks', label: 'Stream' },
] as const;
type Source = (typeof SOURCES)[number]['value'];

const NONE = { body: undefined, bodyFile: undefined, bodyBase64: undefined, chunks: undefined };

interface Props {
  response: Part<Response>;
  template: TemplateKind;
  /** Beside the choice of source. */
  children: ReactNode;
}

export function MockBody({ response, template, children }: Props): ReactNode {
  const held = SOURCES.find(({ value }) => response.value?.[value] !== undefined)?.value;
  const [chosen, setChosen] = useState<Source>(held ?? 'body');
  // A look at another source loses nothing.
  const [putAside, setPutAside] = useState<Response>({});
  const source = held ?? chosen;
  const reader = readerOf(template);
  const choose = (next: Source): void => {
    setChosen(next);
    setPutAside({ ...putAside, [source]: response.value?.[source] });
    assign(response, { ...NONE, [next]: putAside[next] });
  };
  return (
    <Group label="Body">
      <div className="mb-0.5 flex items-center justify-between text-sm">
        <Segmented
          size="sm"
          aria-label="Source of the body"
          options={SOURCES}
          value={source}
          onValueChange={choose}
        />
        {children}
      </div>
      {source === 'body' && (
        <BodyField
          label="Response body"
          hideLabel
          reader={reader}
          placeholder={
            template ? `Empty. Type {{ for ${template === true ? 'placeholders' : 'helpers'}.` : 'Empty'
          }
          part={partOf(response, 'body')}
        />
      )}
      {source === 'bodyFile' && (
        <FileField
          label="File"
          hint={`${response.value?.template ? 'Filled in as a template' : 'Sent as it is'}, with the type of its extension.`}
          part={partOf(response, 'bodyFile')}
        />
      )}
      {source === 'bodyBase64' && (
        <SourceField label="Bytes, in base64" part={partOf(response, 'bodyBase64')} />
      )}
      {source === 'chunks' && (
        <Cards<Chunk>
          list={partOf(response, 'chunks')}
          noun="Chunk"
          fresh={{ data: 'data: {}\n\n', delayMs: 100 }}
          summary={chunkSummary}
        >
          {(chunk) => <ChunkFields chunk={chunk} reader={reader} />}
        </Cards>
      )}
    </Group>
  );
}

function chunkSummary({ data = '', dataBase64, delayMs }: Chunk): ReactNode {
  return <TimedSummary delayMs={delayMs} text={dataBase64 ?? textOf(data)} />;
}

const ENCODINGS = [
  { value: 'data', label: 'Text' },
  { value: 'dataBase64', label: 'Base64' },
] as const;

function ChunkFields({ chunk, reader }: { chunk: Part<Chunk>; reader: Reader | undefined }): ReactNode {
  const { data = '', dataBase64 } = chunk.value ?? {};
  const text = dataBase64 ?? textOf(data);
  return (
    <>
      <FieldRow>
        <NumberField label="After" unit="ms" placeholder="0" part={partOf(chunk, 'delayMs')} />
        <Group label="Read as">
          <Segmented
            aria-label="Read as"
            options={ENCODINGS}
            value={dataBase64 === undefined ? 'data' : 'dataBase64'}
            onValueChange={(field) =>
              assign(chunk, { data: undefined, dataBase64: undefined, [field]: text })
            }
          />
        </Group>
      </FieldRow>
      {dataBase64 === undefined ? (
        <BodyField label="Data" keepsEmpty reader={reader} part={partOf(chunk, 'data')} />
      ) : (
        <SourceField label="Bytes, in base64" part={neverLeftOut(partOf(chunk, 'dataBase64'), '')} />
      )}
    </>
  );
}
