import type { StoredFile } from '@understudy/core/api';
import { Download, FileText, Trash2, Upload } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { api } from '@/data/api';
import { useAll } from '@/data/queries';
import { refresh } from '@/data/query-client';
import { useCollection } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { Button, IconButton } from '@/ui/button';
import { CopyButton } from '@/ui/copy';
import { type Column, DataTable } from '@/ui/data-table';
import { formatSize } from '@/ui/format';
import { Section } from '@/ui/page';
import { EmptyState, Loaded } from '@/ui/states';
import { TimeAgo } from '@/ui/time';
import { toast } from '@/ui/toast';
import { UploadDialog } from './upload-dialog';

export function Files(): ReactNode {
  const { at } = useCollection();
  const files = useAll(api.files.list, at);
  const picker = useRef<HTMLInputElement>(null);
  const [chosen, setChosen] = useState<File[]>([]);

  const remove = useChange(
    async (path: string) => {
      // The API keeps no deleted file, so its bytes wait here for an undo.
      const body = await (await api.files.get({ ...at, path })).blob();
      await api.files.delete({ ...at, path });
      return body;
    },
    {
      refreshes: [api.files.list],
      onDone: (body, path) =>
        toast.undoable(`Deleted ${path}`, () =>
          api.files.set({ ...at, path, body }).then(() => refresh(api.files.list)),
        ),
    },
  );
  const download = (path: string): void =>
    Object.assign(document.createElement('a'), {
      href: api.files.get.url({ ...at, path }),
      download: '',
    }).click();

  const columns: Column<StoredFile>[] = [
    { header: 'Path', className: 'font-mono text-sm font-medium', cell: ({ path }) => path },
    {
      header: 'Size',
      width: '6rem',
      align: 'end',
      className: 'text-muted',
      cell: ({ size }) => formatSize(size),
    },
    { header: 'Changed', width: '8rem', cell: ({ updatedAt }) => <TimeAgo at={updatedAt} /> },
    {
      header: 'Actions',
      hideHeader: true,
      width: '6.5rem',
      align: 'end',
      cell: ({ path }) => (
        <>
          <CopyButton text={path} label={`Copy the path ${path}`} />
          <IconButton size="xs" icon={Download} label={`Download ${path}`} onClick={() => download(path)} />
          <IconButton size="xs" icon={Trash2} label={`Delete ${path}`} onClick={() => remove.run(path)} />
        </>
      ),
    },
  ];
  return (
    <div
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        setChosen(Array.from(event.dataTransfer.files));
      }}
    >
      <Section
        title="Files"
        description="Bodies for rules to serve. They travel with a copy or a promotion."
        actions={
          <Button size="sm" icon={Upload} onClick={() => picker.current?.click()}>
            Upload files
          </Button>
        }
      >
        <Loaded query={files}>
          {(items) =>
            items.length > 0 ? (
              <DataTable label="Files" items={items} columns={columns} keyOf={({ path }) => path} />
            ) : (
              <EmptyState className="card" icon={FileText} title="No files">
                Drop fixtures, images or PDFs here, then name one as a mock’s body.
              </EmptyState>
            )
          }
        </Loaded>
      </Section>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          setChosen(Array.from(target.files ?? []));
          // Or choosing the same file again would be no change.
          target.value = '';
        }}
      />
      {chosen.length > 0 && (
        <UploadDialog files={chosen} stored={files.data ?? []} onClose={() => setChosen([])} />
      )}
    </div>
  );
}
