import { clsx } from 'clsx';
import { FileJson, FileUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { buttonClass } from '@/ui/button';
import { formatSize } from '@/ui/format';

interface Props {
  file: File | undefined;
  /** A file is being dragged over the dialog. */
  isOver: boolean;
  disabled: boolean;
  onChoose: (file: File | undefined) => void;
}

export function FileDrop({ file, isOver, disabled, onChoose }: Props): ReactNode {
  return (
    <label
      className={clsx(
        'relative flex cursor-pointer items-center rounded-lg border outline-accent transition-colors has-focus-visible:outline-2',
        file ? 'gap-2 px-3 py-2' : 'flex-col border-dashed px-6 py-10 text-center',
        isOver ? 'border-accent bg-accent-soft' : 'border-line-strong bg-canvas',
      )}
    >
      <input
        type="file"
        aria-label="File to import"
        className="sr-only"
        disabled={disabled}
        onChange={({ target }) => {
          onChoose(target.files?.[0]);
          // So that the same file can be chosen again once it is mended.
          target.value = '';
        }}
      />
      {file ? (
        <>
          <FileJson className="text-muted" />
          <span className="truncate font-medium">{file.name}</span>
          <span className="flex-1 whitespace-nowrap text-muted">{formatSize(file.size)}</span>
          <span className={buttonClass({ size: 'sm' })}>Choose another</span>
        </>
      ) : (
        <>
          <FileUp className="mb-3 size-6 stroke-[1.5] text-muted" />
          <span className="font-semibold">
            Drop a file here, click to choose one, or paste a curl command
          </span>
          <span className="mt-1 text-muted">
            OpenAPI, Swagger, HAR, Postman, WireMock, Mockoon, a .proto file, a descriptor set or an export.
            <br />
            You see a preview first.
          </span>
          <span className="mt-4 text-sm text-muted">
            For a folder of WireMock’s or OpenAPI’s, run{' '}
            <code className="font-mono">understudy import ./folder</code>
          </span>
        </>
      )}
    </label>
  );
}
