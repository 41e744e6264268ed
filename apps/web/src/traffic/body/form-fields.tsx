import { type ReactNode, useEffect, useState } from 'react';
import { formatCount, formatSize } from '@/ui/format';
import { LoadingState, Notice } from '@/ui/states';
import { type Fact, Facts } from '../detail/group';

const MAX_FIELDS = 1000;
const MAX_VALUE_LENGTH = 2000;

function describe(value: FormDataEntryValue): string {
  if (typeof value !== 'string') return `${value.name} (${value.type || 'file'}, ${formatSize(value.size)})`;
  return value.length > MAX_VALUE_LENGTH ? `${value.slice(0, MAX_VALUE_LENGTH)}…` : value;
}

/** A URL-encoded or multipart form, read by the browser. */
export function FormFields({ bytes, contentType }: { bytes: Uint8Array; contentType: string }): ReactNode {
  const [fields, setFields] = useState<Fact[] | 'broken'>();
  useEffect(() => {
    const read = async (): Promise<Fact[]> => {
      const form = await new Response(bytes.slice(), { headers: { 'content-type': contentType } }).formData();
      return Array.from(form, ([name, value]) => [name, describe(value)]);
    };
    read().then(setFields, () => setFields('broken'));
  }, [bytes, contentType]);

  if (!fields) return <LoadingState rows={2} />;
  return (
    <div className="flex flex-col gap-2 px-4 py-3">
      {fields === 'broken' ? (
        <Notice tone="amber">This body is not the form that its type says. Show it as text or as hex.</Notice>
      ) : (
        <>
          <Facts mono facts={fields.slice(0, MAX_FIELDS)} />
          {fields.length > MAX_FIELDS && (
            <p className="text-faint">And {formatCount(fields.length - MAX_FIELDS)} more</p>
          )}
        </>
      )}
    </div>
  );
}
