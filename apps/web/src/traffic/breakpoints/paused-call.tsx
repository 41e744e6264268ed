import type { Resolution } from '@understudy/core';
import type { Hit } from '@understudy/core/api';
import { clsx } from 'clsx';
import { Ban, ChevronRight, Drama, Play } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useLiveEvent } from '@/data/live';
import { useCollection } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { Badge, MethodChip } from '@/ui/badge';
import { Button } from '@/ui/button';
import { formatDuration } from '@/ui/format';
import { graphColour } from '@/ui/graph-colour';
import { Notice } from '@/ui/states';
import { useNow } from '@/ui/time';
import { toast } from '@/ui/toast';
import { useUnsavedGuard } from '@/ui/unsaved';
import { type Message, changesBetween, contentOf } from '../actions/message';
import { MESSAGE_FIELDS, MessageEditor } from '../actions/message-editor';
import { PHASE_NAMES } from './wording';

const NOTHING: Message = { headers: [], body: '' };
const FIRST_MOCK: Message = {
  status: 200,
  headers: [{ name: 'content-type', value: 'application/json' }],
  body: '{}',
};

function messageOf(hit: Hit): Message {
  return hit.type === 'request'
    ? { method: hit.method, url: hit.url, ...contentOf(hit.requestHeaders, hit.requestBody) }
    : { status: hit.status, ...contentOf(hit.responseHeaders ?? {}, hit.responseBody ?? null) };
}

interface Props {
  hit: Hit;
  isOpen: boolean;
  onOpenChange: (isOpen: boolean) => void;
}

export function PausedCall({ hit, isOpen, onOpenChange }: Props): ReactNode {
  const { at } = useCollection();
  const [original] = useState(() => messageOf(hit));
  const [message, setMessage] = useState(original);
  const [mock, setMock] = useState<Message>();
  const isEdited = message !== original || mock !== undefined;
  useUnsavedGuard(isEdited);
  useLiveEvent('breakpoint:timeout', (id) => {
    if (id === hit.id && isEdited)
      toast.failed(`${hit.method} ${hit.url} stopped waiting, so your edits were not sent.`);
  });

  const prefix = `modifications.${mock ? 'mock' : hit.type}`;
  const resolve = useChange((body: Resolution) => api.breakpoints.resolve({ ...at, id: hit.id, body }), {
    fields: MESSAGE_FIELDS.map((field) => `${prefix}.${field}`),
    refreshes: [api.breakpoints.hits],
  });
  const resume = (): void =>
    resolve.run({ action: 'continue', modifications: { [hit.type]: changesBetween(original, message) } });

  return (
    <section aria-label={`${hit.method} ${hit.url}`} className="shrink-0 border-b">
      <div className="sticky top-0 z-10 bg-surface">
        <button
          type="button"
          aria-expanded={isOpen}
          className="flex h-10 w-full items-center gap-2 pr-4 pl-3 -outline-offset-2 hover:bg-hover/60"
          onClick={() => onOpenChange(!isOpen)}
        >
          <ChevronRight className={clsx('size-3 text-faint', isOpen && 'rotate-90')} />
          <Badge tone="amber">{PHASE_NAMES[hit.type]}</Badge>
          <MethodChip method={hit.method} />
          <span className="flex-1 truncate text-left font-mono text-sm">
            {hit.url.replace(/^\w+:\/\//, '')}
          </span>
          <Countdown {...hit} />
        </button>
        {isOpen && (
          <div className="flex items-center gap-1.5 px-4 pt-0.5 pb-3">
            {mock ? (
              <>
                <Button
                  size="sm"
                  variant="primary"
                  icon={Drama}
                  busy={resolve.busy}
                  onClick={() =>
                    resolve.run({ action: 'mock', modifications: { mock: changesBetween(NOTHING, mock) } })
                  }
                >
                  Answer with this mock
                </Button>
                <Button size="sm" onClick={() => setMock(undefined)}>
                  Back
                </Button>
              </>
            ) : (
              <>
                <Button size="sm" variant="primary" icon={Play} busy={resolve.busy} onClick={resume}>
                  Resume
                </Button>
                <Button size="sm" icon={Drama} onClick={() => setMock(FIRST_MOCK)}>
                  Mock
                </Button>
                <Button
                  size="sm"
                  icon={Ban}
                  title="The caller gets a 503"
                  onClick={() => resolve.run({ action: 'abort' })}
                >
                  Abort
                </Button>
                {isEdited && (
                  <Button size="sm" variant="ghost" className="ml-auto" onClick={() => setMessage(original)}>
                    Undo edits
                  </Button>
                )}
              </>
            )}
          </div>
        )}
      </div>
      {isOpen && (
        <div className="flex flex-col gap-3 px-4 pb-4">
          <Notice>{resolve.formError}</Notice>
          <MessageEditor
            key={prefix}
            message={mock ?? message}
            onChange={mock ? setMock : setMessage}
            errorAt={(field) => resolve.errorAt(`${prefix}.${field}`)}
          />
        </div>
      )}
    </section>
  );
}

const SOON_MS = 5000;

function Countdown({ timestamp, expiresAt }: Hit): ReactNode {
  const wholeMs = expiresAt - timestamp;
  const leftMs = Math.max(0, Math.min(wholeMs, expiresAt - useNow(250)));
  const colour = leftMs < SOON_MS ? 'red' : 'amber';
  return (
    <span
      role="timer"
      title="Then it goes on unchanged"
      className="flex shrink-0 items-center gap-1.5 text-sm tabular-nums"
      style={{ color: `var(--${colour})` }}
    >
      {formatDuration(Math.max(1, Math.ceil(leftMs / 1000)) * 1000)}
      <span
        className="size-3.5 rounded-full"
        style={{
          background: `conic-gradient(${graphColour(colour)} ${leftMs / wholeMs}turn, var(--line) 0)`,
        }}
      />
    </span>
  );
}
