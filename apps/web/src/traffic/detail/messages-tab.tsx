import { type GrpcCall, type JsonValue } from '@understudy/core';
import type { TrafficEntry } from '@understudy/core/api';
import { type ReactNode, useMemo, useState } from 'react';
import { Badge, GrpcStatusChip } from '@/ui/badge';
import { Button } from '@/ui/button';
import { CopyButton } from '@/ui/copy';
import { formatCount } from '@/ui/format';
import { prettyJson } from '@/ui/pretty-json';
import { Notice } from '@/ui/states';
import { JsonTree } from '../body/json-tree';
import { Facts, Group } from './group';

const MESSAGES_AT_ONCE = 50;
/** A message that is longer as JSON starts folded. */
const MAX_UNFOLDED_LENGTH = 2000;

const PROTOCOLS: Record<GrpcCall['protocol'], string> = {
  grpc: 'gRPC',
  'grpc-web': 'gRPC-Web',
  'grpc-web-text': 'gRPC-Web as text',
  connect: 'Connect',
  'connect-stream': 'Connect',
};
const KINDS: Record<NonNullable<GrpcCall['kind']>, string> = {
  unary: 'Unary',
  'server-stream': 'Server stream',
  'client-stream': 'Client stream',
  'two-way': 'Two-way stream',
};

/** A call over gRPC, gRPC-Web or Connect, decoded with the collection's definitions. */
export function MessagesTab({ entry: { grpc, isComplete, error } }: { entry: TrafficEntry }): ReactNode {
  if (!grpc) return null;
  const { protocol, kind, status, notes } = grpc;
  const unended = isComplete ? (error ?? 'It ended with none') : <Badge tone="blue">Open</Badge>;
  return (
    <>
      {notes.length > 0 && (
        <div className="px-4 pt-3 text-sm">
          <Notice tone="amber">
            {notes.map((note) => (
              <p key={note}>{note}</p>
            ))}
          </Notice>
        </div>
      )}
      <Group title="Call">
        <Facts
          facts={[
            ['Status', status ? <GrpcStatusChip key="status" code={status.code} /> : unended],
            ['Status message', status !== null && status.message !== '' && status.message],
            ['Kind', kind ? `${KINDS[kind]}, over ${PROTOCOLS[protocol]}` : PROTOCOLS[protocol]],
          ]}
        />
      </Group>
      {status && status.details.length > 0 && (
        <Messages title="Status details" noun="detail" messages={status.details} isComplete />
      )}
      {kind !== null && (
        <>
          <Messages
            title="Request"
            noun="request message"
            messages={grpc.requestMessages}
            isComplete={isComplete}
          />
          <Messages
            title="Response"
            noun="response message"
            messages={grpc.responseMessages}
            isComplete={isComplete}
          />
        </>
      )}
    </>
  );
}

interface MessagesProps {
  title: string;
  noun: string;
  messages: JsonValue[];
  isComplete: boolean;
}

function Messages({ title, noun, messages, isComplete }: MessagesProps): ReactNode {
  const [shown, setShown] = useState(MESSAGES_AT_ONCE);
  return (
    <Group title={title} count={messages.length}>
      {messages.length === 0 ? (
        <p className="text-faint">{isComplete ? 'No messages' : 'None recorded yet'}</p>
      ) : (
        <ol aria-label={title} className="divide-y rounded-lg border">
          {messages.slice(0, shown).map((message, at) => (
            <Message
              key={at}
              name={`${noun} ${at + 1}`}
              number={messages.length > 1 && at + 1}
              message={message}
            />
          ))}
        </ol>
      )}
      {messages.length > shown && (
        <Button variant="ghost" size="sm" className="mt-1.5" onClick={() => setShown(shown * 4)}>
          Show more of {formatCount(messages.length)}
        </Button>
      )}
    </Group>
  );
}

function Message({
  name,
  number,
  message,
}: {
  name: string;
  number: number | false;
  message: JsonValue;
}): ReactNode {
  const text = useMemo(() => prettyJson(message), [message]);
  return (
    <li className="flex items-start">
      {number && <span className="min-w-7 pt-2 pl-3 leading-5 text-faint tabular-nums">{number}</span>}
      <div className="min-w-0 flex-1">
        <JsonTree value={message} isSmall={text.length <= MAX_UNFOLDED_LENGTH} />
      </div>
      <CopyButton text={text} label={`Copy ${name}`} className="m-1.5" />
    </li>
  );
}
