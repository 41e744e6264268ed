import { FolderOpen, Upload } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { api } from '@/data/api';
import { useAll } from '@/data/queries';
import { useCollection } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { Button } from '@/ui/button';
import { confirm } from '@/ui/confirm';
import { formatSize } from '@/ui/format';
import { Input } from '@/ui/input';
import { Menu } from '@/ui/menu';
import { type FieldProps, PartField } from './plain';

const MAX_OFFERED = 200;

/** One of the collection's files: typed, picked, or uploaded on the spot. */
export function FileField(props: FieldProps<string>): ReactNode {
  const { part } = props;
  const { at } = useCollection();
  const { data: files = [] } = useAll(api.files.list, at);
  const picker = useRef<HTMLInputElement>(null);
  const upload = useChange((file: File) => api.files.set({ ...at, path: file.name, body: file }), {
    refreshes: [api.files.list],
    onDone: ({ path }) => part.set(path),
  });
  const choose = async (file: File): Promise<void> => {
    const question = {
      title: `Replace ${file.name}?`,
      description: 'The collection has a file of that name. Every rule that uses it will serve the new one.',
      action: 'Replace the file',
    };
    if (!files.some(({ path }) => path === file.name) || (await confirm(question))) upload.run(file);
  };
  const offered = files.slice(0, MAX_OFFERED).map(({ path, size }) => ({
    label: path,
    hint: formatSize(size),
    onSelect: () => part.set(path),
  }));
  return (
    <PartField {...props}>
      <div className="flex gap-2">
        <Input
          mono
          placeholder="fixtures/charge.json"
          value={part.value ?? ''}
          onValueChange={(path) => part.set(path || undefined)}
        />
        {files.length > 0 && (
          <Menu align="end" items={offered}>
            <Button icon={FolderOpen}>Pick</Button>
          </Menu>
        )}
        <Button icon={Upload} busy={upload.busy} onClick={() => picker.current?.click()}>
          Upload
        </Button>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ target }) => {
            const file = target.files?.[0];
            if (file) void choose(file);
            target.value = '';
          }}
        />
      </div>
    </PartField>
  );
}
