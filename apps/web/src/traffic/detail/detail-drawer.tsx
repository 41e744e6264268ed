import { ApiError } from '@understudy/client';
import type { TrafficEntry } from '@understudy/core/api';
import { Maximize2, Minimize2, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { MethodChip } from '@/ui/badge';
import { IconButton } from '@/ui/button';
import { Drawer } from '@/ui/drawer';
import { type MenuEntry, MoreMenu } from '@/ui/menu';
import { EmptyState, Loaded } from '@/ui/states';
import { type Tab, Tabs } from '@/ui/tabs';
import { type TrafficRow, isWebSocket, rowOf } from '../feed/row';
import { Outcome } from '../marks';
import type { RuleNames } from '../rules/known-rules';
import { type View, useView } from '../view';
import { PayloadTab, ResponseTab } from './body-tabs';
import { FramesTab } from './frames-tab';
import { HeadersTab } from './headers-tab';
import { MessagesTab } from './messages-tab';
import { TimingTab } from './timing-tab';
import { TlsTab } from './tls-tab';
import { grpcStatusOf, useEntry } from './use-entry';

type Content = (props: { entry: TrafficEntry; ruleNames: RuleNames }) => ReactNode;

const TABS: (Tab<NonNullable<View['tab']>> & {
  Content: Content;
  isFor?: (entry: TrafficEntry) => boolean;
})[] = [
  { value: 'messages', label: 'Messages', Content: MessagesTab, isFor: ({ grpc }) => grpc !== null },
  { value: 'headers', label: 'Headers', Content: HeadersTab },
  { value: 'payload', label: 'Payload', Content: PayloadTab },
  { value: 'response', label: 'Response', Content: ResponseTab },
  { value: 'timing', label: 'Timing', Content: TimingTab },
  { value: 'tls', label: 'TLS', Content: TlsTab },
  { value: 'frames', label: 'Frames', Content: FramesTab, isFor: isWebSocket },
];

interface Props {
  id: string;
  ruleNames: RuleNames;
  menuOf: (row: TrafficRow) => MenuEntry[];
}

export function DetailDrawer({ id, ruleNames, menuOf }: Props): ReactNode {
  const [{ wide, tab }, setView] = useView();
  const query = useEntry(id);
  const entry = query.data;
  const tabs = TABS.filter(({ isFor }) => !isFor || (entry && isFor(entry)));
  const { value = 'headers', Content = HeadersTab } =
    tabs.find((each) => each.value === tab) ?? tabs[0] ?? {};
  const close = (): void => {
    document.querySelector<HTMLElement>('[role=grid]')?.focus();
    void setView({ entry: null });
  };

  return (
    <Drawer
      label="Request details"
      size={wide ? '65%' : 'max(40%,22rem)'}
      onClose={close}
      title={
        entry && (
          <>
            <Outcome of={{ ...entry, grpcStatus: grpcStatusOf(entry) }} />
            <MethodChip method={entry.method} />
            <span className="truncate font-mono text-sm">{entry.path || entry.host}</span>
          </>
        )
      }
      actions={
        <>
          {entry && <MoreMenu label="Actions" items={menuOf(rowOf(entry))} />}
          <IconButton
            icon={wide ? Minimize2 : Maximize2}
            label={wide ? 'Make narrower' : 'Make wider'}
            onClick={() => void setView({ wide: !wide })}
          />
        </>
      }
    >
      {query.error instanceof ApiError && query.error.status === 404 ? (
        <EmptyState icon={SearchX} title="This request is no longer stored">
          It was cleared, or retention has removed it.
        </EmptyState>
      ) : (
        <Loaded query={query}>
          {(loaded) => (
            <Tabs
              label="Parts of the exchange"
              tabs={tabs}
              value={value}
              onValueChange={(tab) => void setView({ tab })}
            >
              <Content key={loaded.id} entry={loaded} ruleNames={ruleNames} />
            </Tabs>
          )}
        </Loaded>
      )}
    </Drawer>
  );
}
