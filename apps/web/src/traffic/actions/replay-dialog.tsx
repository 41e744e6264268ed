import { stringifyJson } from '@understudy/core';
import type { Replay, ReplayDifference, TrafficEntry } from '@understudy/core/api';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useCollection } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { Button } from '@/ui/button';
import { type Column, DataTable } from '@/ui/data-table';
import { Dialog } from '@/ui/dialog';
import { formatDuration, plural } from '@/ui/format';
import { FormDialog } from '@/ui/form-dialog';
import { Loaded, Notice } from '@/ui/states';
import { useEntry } from '../detail/use-entry';
import { Outcome } from '../marks';
import { type Message, changesBetween, contentOf } from './message';
import { MESSAGE_FIELDS, MessageEditor } from './message-editor';

interface Props {
  onOpen: (id: string) => void;
  onClose: () => void;
}

export function ReplayDialog({ id, ...props }: Props & { id: string }): ReactNode {
  const query = useEntry(id);
  if (query.data) return <ReplayForm entry={query.data} {...props} />;
  return (
    <Dialog title="Edit and replay" width="lg" onClose={props.onClose}>
      <Loaded query={query}>{() => null}</Loaded>
    </Dialog>
  );
}

function ReplayForm({ entry, onOpen, onClose }: Props & { entry: TrafficEntry }): ReactNode {
  const { at } = useCollection();
  const [original] = useState((): Message => ({
    method: entry.method,
    url: entry.url,
    ...contentOf(entry.requestHeaders, entry.requestBody),
  }));
  const [message, setMessage] = useState(original);
  const [result, setResult] = useState<Replay>();
  const replay = useChange(
    () => api.traffic.replay({ ...at, id: entry.id, body: changesBetween(original, message) }),
    {
      fields: MESSAGE_FIELDS,
      onDone: setResult,
    },
  );

  if (!result) {
    return (
      <FormDialog
        title="Edit and replay"
        description="It goes through the collection’s present rules. A redacted header is left out unless you fill it in."
        action="Replay"
        width="lg"
        change={replay}
        onClose={onClose}
      >
        <MessageEditor message={message} onChange={setMessage} errorAt={replay.errorAt} />
      </FormDialog>
    );
  }
  const open = (): void => {
    onClose();
    onOpen(result.id);
  };
  const footer = (
    <>
      <Button onClick={() => setResult(undefined)}>Edit again</Button>
      <Button variant="primary" onClick={open}>
        Open the new request
      </Button>
    </>
  );
  return (
    <Dialog title="Replayed" width="lg" footer={footer} onClose={onClose}>
      <Differences {...result} />
    </Dialog>
  );
}

const valueOf = ({ omitted }: ReplayDifference, value: unknown): string =>
  omitted ? '(binary or large)' : value === undefined ? '(absent)' : stringifyJson(value);

const COLUMNS: Column<ReplayDifference>[] = [
  { header: 'Field', className: 'font-mono', cell: ({ path }) => path },
  { header: 'Before', className: 'font-mono text-red', cell: (each) => valueOf(each, each.from) },
  { header: 'Now', className: 'font-mono text-green', cell: (each) => valueOf(each, each.to) },
];

function Differences(replay: Replay): ReactNode {
  const { duration, differences, omittedHeaders } = replay;
  return (
    <>
      <p className="flex items-center gap-2">
        <Outcome of={replay} />
        {duration === null
          ? 'The exchange is still under way.'
          : `Took ${formatDuration(duration)}, with ${plural(differences.length, 'difference')} from the first response.`}
      </p>
      <Notice tone="amber">
        {omittedHeaders.length > 0 && `Sent without the redacted ${omittedHeaders.join(', ')}.`}
      </Notice>
      {differences.length > 0 && (
        <DataTable
          dense
          label="Differences"
          items={differences}
          columns={COLUMNS}
          keyOf={({ path }) => path}
        />
      )}
    </>
  );
}
