import type { TrafficEntry } from '@understudy/core/api';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useCollection } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { Button } from '@/ui/button';
import { Form } from '@/ui/form';
import { plural } from '@/ui/format';
import { Input } from '@/ui/input';
import { literalPath } from '../rules/matches';

/** Sends text on a mocked WebSocket. The API cannot name one socket, so others of its session and path get it too. */
export function SendBox({ entry: { sessionName, path } }: { entry: TrafficEntry }): ReactNode {
  const { at } = useCollection();
  const [text, setText] = useState('');
  const [outcome, setOutcome] = useState<string>();
  const send = useChange(
    (data: string) =>
      api.sockets.send({ ...at, body: { session: sessionName, path: literalPath(path), data } }),
    {
      fields: [],
      onDone: ({ sent }) =>
        setOutcome(sent === 0 ? 'No open socket got it.' : `Sent to ${plural(sent, 'socket')}.`),
    },
  );
  const submit = (): void => {
    if (text === '' || send.busy) return;
    setOutcome(undefined);
    send.run(text);
  };
  return (
    <Form
      aria-label="Send a message"
      onSubmit={submit}
      className="flex shrink-0 flex-col gap-1.5 border-t px-4 py-2.5"
    >
      <div className="flex gap-1.5">
        <Input
          mono
          size="sm"
          aria-label="Message to send"
          placeholder="Text or JSON"
          value={text}
          onValueChange={setText}
        />
        <Button type="submit" size="sm" disabled={text === ''} busy={send.busy}>
          Send
        </Button>
      </div>
      <p role="status" className={send.error ? 'text-sm text-red' : 'text-sm text-faint'}>
        {send.formError ?? outcome ?? 'Goes to each mocked socket of this session and path.'}
      </p>
    </Form>
  );
}
