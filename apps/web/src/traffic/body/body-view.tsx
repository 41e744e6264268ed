import { decodeBase64, essenceOf, syntaxOf } from '@understudy/core';
import { Download } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { buttonClass } from '@/ui/button';
import { CodeEditor, languageOf } from '@/ui/code';
import { CopyButton } from '@/ui/copy';
import { formatSize } from '@/ui/format';
import { Segmented } from '@/ui/segmented';
import { Notice } from '@/ui/states';
import { Tooltip } from '@/ui/tooltip';
import { jsonIn, readableTextOf } from './content';
import { FormFields } from './form-fields';
import { HexDump } from './hex-dump';
import { ImageView } from './image-view';
import { JsonTree } from './json-tree';

const MAX_TEXT_BYTES = 1024 * 1024;
const MAX_HEX_BYTES = 16 * 1024;

interface Props {
  label: string;
  base64: string;
  contentType: string;
  /** The true size, if only the start was stored. */
  sentBytes?: number;
  downloadUrl?: string;
}

interface Way {
  value: string;
  /** How much of the body it shows. */
  maxBytes?: number;
  content: ReactNode;
}

/** A body, in each way that suits it. Nothing of it is ever run or laid out as a page. */
export function BodyView({ label, base64, contentType, sentBytes, downloadUrl }: Props): ReactNode {
  const [chosen, setChosen] = useState<string>();
  const { bytes, text, json } = useMemo(() => {
    const bytes = decodeBase64(base64);
    const text = readableTextOf(bytes.subarray(0, MAX_TEXT_BYTES), contentType);
    return {
      bytes,
      text,
      json: text !== undefined && bytes.length <= MAX_TEXT_BYTES ? jsonIn(text) : undefined,
    };
  }, [base64, contentType]);
  const type = essenceOf(contentType);

  const hex: Way = {
    value: 'Hex',
    maxBytes: MAX_HEX_BYTES,
    content: <HexDump bytes={bytes.subarray(0, MAX_HEX_BYTES)} />,
  };
  const candidates: (Way | false)[] = [
    /^image\/[\w.+-]+$/.test(type) && {
      value: 'Image',
      content: <ImageView label={label} type={type} base64={base64} />,
    },
    typeof json === 'object' &&
      json !== null && { value: 'Tree', content: <JsonTree value={json} isSmall={bytes.length < 20_000} /> },
    (syntaxOf(type) === 'form' || type === 'multipart/form-data') && {
      value: 'Form',
      content: <FormFields bytes={bytes} contentType={contentType} />,
    },
    text !== undefined && {
      value: 'Text',
      maxBytes: MAX_TEXT_BYTES,
      content: (
        <CodeEditor
          flush
          label={label}
          value={text}
          language={json === undefined ? languageOf(type) : 'json'}
          className="min-h-0 flex-1"
        />
      ),
    },
    hex,
  ];
  const ways = candidates.filter((way) => way !== false);
  const { value, maxBytes = Infinity, content } = ways.find((way) => way.value === chosen) ?? ways[0] ?? hex;

  return (
    <section aria-label={label} className="flex min-h-48 flex-1 flex-col">
      <div className="flex h-10 shrink-0 items-center gap-1 border-b pr-2 pl-4">
        {ways.length > 1 ? (
          <Segmented
            size="sm"
            aria-label="Show as"
            options={ways.map((way) => ({ value: way.value, label: way.value }))}
            value={value}
            onValueChange={setChosen}
          />
        ) : (
          <span className="text-sm font-semibold">Binary</span>
        )}
        <span className="min-w-0 flex-1 truncate px-1 text-right text-sm text-faint" title={contentType}>
          {[formatSize(sentBytes ?? bytes.length), type].filter(Boolean).join(' · ')}
        </span>
        {text !== undefined && bytes.length <= MAX_TEXT_BYTES && (
          <CopyButton text={text} label="Copy the body" />
        )}
        {downloadUrl && (
          <Tooltip content="Download the body">
            <a
              download
              href={downloadUrl}
              aria-label="Download the body"
              className={buttonClass({ variant: 'ghost', size: 'sm' })}
            >
              <Download />
            </a>
          </Tooltip>
        )}
      </div>
      <div className="flex flex-col gap-1.5 p-2 text-sm empty:hidden">
        <Notice tone="amber">
          {sentBytes !== undefined &&
            `Only the first ${formatSize(bytes.length)} of this body were stored. ${formatSize(sentBytes)} were sent.`}
        </Notice>
        <Notice tone="blue">
          {bytes.length > maxBytes &&
            `The first ${formatSize(maxBytes)} of ${formatSize(bytes.length)} are shown.${downloadUrl ? ' Download the body for the rest.' : ''}`}
        </Notice>
      </div>
      <div
        tabIndex={value === 'Text' ? undefined : 0}
        className="flex min-h-0 flex-1 flex-col overflow-auto text-sm -outline-offset-2"
      >
        {content}
      </div>
    </section>
  );
}
