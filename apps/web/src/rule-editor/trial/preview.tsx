import { Dices } from 'lucide-react';
import { type ReactNode, use, useMemo, useState } from 'react';
import { useCollection } from '@/data/scope';
import { MethodChip, StatusChip } from '@/ui/badge';
import { IconButton } from '@/ui/button';
import { MessageView } from '@/ui/message-view';
import { Select } from '@/ui/select';
import { Notice } from '@/ui/states';
import { NamesContext } from '../fields/template-scope';
import { Block } from './block';
import type { Rehearsal, Rendering } from './rehearse';
import { useFaker } from './use-faker';

/** What the draft answers to the trial request, and the webhooks that follow. */
export function Preview({ rehearsal, calls }: { rehearsal: Rehearsal; calls: number }): ReactNode {
  const { variables } = use(NamesContext);
  const [nowMs, setNowMs] = useState(Date.now);
  const [picked, pick] = useState(0);
  const count = Math.min(picked, calls - 1);
  const { url } = useCollection().collection;
  const hasFaker = useFaker(rehearsal.usesFaker);
  const rendering = useMemo((): Rendering | Error | undefined => {
    if (rehearsal.usesFaker && !hasFaker) return undefined;
    try {
      return rehearsal.render(count, variables, nowMs, url);
    } catch (error) {
      return error instanceof Error ? error : undefined;
    }
  }, [rehearsal, count, variables, nowMs, url, hasFaker]);
  if (!rendering) return null;
  const actions = (
    <>
      {calls > 1 && (
        <Select
          size="sm"
          aria-label="Call to preview"
          className="w-24"
          options={Array.from({ length: calls }, (_, at) => ({ value: String(at), label: `Call ${at + 1}` }))}
          value={String(count)}
          onValueChange={(at) => pick(Number(at))}
        />
      )}
      <IconButton icon={Dices} size="xs" label="Draw the values again" onClick={() => setNowMs(Date.now())} />
    </>
  );
  return (
    <Block title="Preview" actions={actions}>
      {rendering instanceof Error ? (
        <Notice>{rendering.message}</Notice>
      ) : (
        <>
          <MessageView
            {...rendering}
            label="Rendered body"
            title={<StatusChip status={rendering.status} />}
          />
          {rendering.webhooks.map((webhook, at) => (
            <MessageView
              {...webhook}
              key={at}
              label={`Rendered webhook ${at + 1}`}
              title={
                <>
                  <span className="font-sans text-faint">Then</span>
                  <MethodChip method={webhook.method} />
                  <span className="truncate">{webhook.url}</span>
                </>
              }
            />
          ))}
        </>
      )}
    </Block>
  );
}
