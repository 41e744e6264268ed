import type { StoredFile } from '@understudy/core/api';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { refresh } from '@/data/query-client';
import { useCollection } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { Badge } from '@/ui/badge';
import { Field } from '@/ui/field';
import { formatSize, plural } from '@/ui/format';
import { FormDialog } from '@/ui/form-dialog';
import { Input } from '@/ui/input';

export function UploadDialog({
  files,
  stored,
  onClose,
}: {
  files: File[];
  stored: StoredFile[];
  onClose: () => void;
}): ReactNode {
  const { at } = useCollection();
  const [folder, setFolder] = useState('');
  const [waiting, setWaiting] = useState(files);
  const pathOf = ({ name }: File): string => [...folder.trim().split('/').filter(Boolean), name].join('/');
  const upload = useChange(
    async () => {
      try {
        // One by one, so that after a failure the list starts with the file that failed.
        for (const [done, body] of waiting.entries()) {
          setWaiting(waiting.slice(done));
          await api.files.set({ ...at, path: pathOf(body), body });
        }
      } finally {
        await refresh(api.files.list);
      }
    },
    { fields: ['path'], onDone: onClose },
  );
  return (
    <FormDialog
      title={`Upload ${plural(waiting.length, 'file')}`}
      action="Upload"
      change={upload}
      onClose={onClose}
    >
      <Field label="Folder" optional error={upload.errorAt('path')}>
        <Input mono placeholder="fixtures" value={folder} onValueChange={setFolder} />
      </Field>
      <ul className="card divide-y">
        {waiting.map((file, place) => (
          <li key={place} className="flex h-8 items-center gap-2 px-3 text-sm">
            <code className="flex-1 truncate">{pathOf(file)}</code>
            {stored.some(({ path }) => path === pathOf(file)) && <Badge tone="amber">Replaces a file</Badge>}
            <span className="text-muted tabular-nums">{formatSize(file.size)}</span>
          </li>
        ))}
      </ul>
    </FormDialog>
  );
}
