import { REDACTED } from '@understudy/core';
import type { Replay } from '@understudy/core/api';
import { Ban, CirclePause, Drama, ListFilter, Pencil, PencilLine, Repeat2, Terminal } from 'lucide-react';
import { api } from '@/data/api';
import { useCollection } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { copyText } from '@/ui/copy';
import { plural } from '@/ui/format';
import type { MenuEntry } from '@/ui/menu';
import { toast } from '@/ui/toast';
import { type TrafficRow, isWebSocket } from '../feed/row';
import { type HostMatch, hostMatchOf, hostnameOf, literalPath } from '../rules/matches';
import { priorityAboveAll } from '../rules/known-rules';
import { useFilters } from '../view';
import { curlOf } from './curl';
import { grpcMockOf } from './grpc-mock';

interface Handlers {
  onModifyHost: (host: HostMatch) => void;
  onBreakpointSet: () => void;
  onEditReplay: (id: string) => void;
}

function summaryOf({ status, isComplete, differences, omittedHeaders }: Replay): string {
  const changes = differences.length === 0 ? 'the same response' : plural(differences.length, 'difference');
  const outcome = isComplete ? `${status ?? 'no answer'}, with ${changes}` : 'still under way';
  const without = omittedHeaders.length > 0 ? ` Sent without the redacted ${omittedHeaders.join(', ')}.` : '';
  return `Replayed: ${outcome}.${without}`;
}

/** What can be done with an entry, from its row or from its drawer. */
export function useRowMenu({
  onModifyHost,
  onBreakpointSet,
  onEditReplay,
}: Handlers): (row: TrafficRow) => MenuEntry[] {
  const { at, collection } = useCollection();
  const [, setFilters] = useFilters();

  const makeMock = async ({ id, method, path }: TrafficRow): Promise<{ ruleIds: string[]; said: string }> => {
    const entry = method === 'POST' ? await api.traffic.get({ ...at, id }) : undefined;
    // With no definition, a call over gRPC-Web or Connect can still be mocked as plain HTTP.
    if (entry?.grpc && (entry.grpc.kind !== null || entry.grpc.protocol === 'grpc')) {
      const body = { ...grpcMockOf(entry, entry.grpc), priority: await priorityAboveAll(at) };
      const rule = await api.rules.create({ ...at, body });
      return { ruleIds: [rule.id], said: `Every call of ${body.name} is now mocked.` };
    }
    const { items, notes } = await api.recordings.toRules({ ...at, body: { ids: [id] } });
    return {
      ruleIds: items.flatMap((item) => item.id ?? []),
      said: [`${method} ${path} is now mocked.`, ...notes.map(({ reason }) => reason)].join(' '),
    };
  };
  const mock = useChange(makeMock, {
    onDone: ({ ruleIds, said }) =>
      toast.undoable(said, () => Promise.all(ruleIds.map((id) => api.rules.delete({ ...at, id })))),
  });
  const block = useChange(
    async (match: HostMatch) => {
      const name = `Block ${match.host ?? 'every inbound request'}`.slice(0, 200);
      return api.rules.create({
        ...at,
        body: { name, match, action: 'block', config: {}, priority: await priorityAboveAll(at) },
      });
    },
    {
      onDone: ({ id }, { host = 'the collection’s URL' }) =>
        toast.undoable(`Calls to ${host} are blocked`, () => api.rules.delete({ ...at, id })),
    },
  );
  const breakAt = useChange(
    ({ method, host, path, direction }: TrafficRow) => {
      const match = {
        method,
        path: literalPath(path),
        ...(direction === 'out' && { host: hostnameOf(host) }),
      };
      return api.breakpoints.create({ ...at, body: { type: 'request', match } });
    },
    {
      onDone({ id }, { method, path }) {
        onBreakpointSet();
        toast.undoable(`Calls to ${method} ${path} will pause`, () => api.breakpoints.delete({ ...at, id }));
      },
    },
  );
  const replay = useChange((id: string) => api.traffic.replay({ ...at, id }), {
    onDone: (result) => toast.done(summaryOf(result)),
  });
  const copyCurl = useChange(async (id: string) => {
    const entry = await api.traffic.get({ ...at, id });
    if (entry.isRequestTruncated)
      throw new Error('Only the start of this request’s body was stored, so it cannot be sent again.');
    await copyText(curlOf(entry, collection.url));
    const masked = entry.rawRequestHeaders.filter(([, value]) => value === REDACTED).map(([name]) => name);
    toast.done(masked.length > 0 ? `Copied. Fill in the redacted ${masked.join(', ')}.` : 'Copied as curl');
  });

  return (row) => {
    const { id, method, status, ruleId, sessionName: session } = row;
    const host = hostMatchOf(row);
    const isTunnel = isWebSocket(row) || method === 'CONNECT';
    const only = (label: string, filter: Parameters<typeof setFilters>[0]): MenuEntry => ({
      label,
      icon: ListFilter,
      onSelect: () => void setFilters(filter),
    });
    return [
      {
        label: 'Mock this response',
        icon: Drama,
        disabled: isTunnel || status === null,
        onSelect: () => mock.run(row),
      },
      { label: 'Block this host', icon: Ban, onSelect: () => block.run(host) },
      { label: 'Modify this host…', icon: Pencil, onSelect: () => onModifyHost(host) },
      {
        label: 'Break here',
        icon: CirclePause,
        disabled: method === 'CONNECT',
        onSelect: () => breakAt.run(row),
      },
      'separator',
      { label: 'Replay', icon: Repeat2, disabled: isTunnel, onSelect: () => replay.run(id) },
      { label: 'Edit and replay…', icon: PencilLine, disabled: isTunnel, onSelect: () => onEditReplay(id) },
      { label: 'Copy as curl', icon: Terminal, disabled: isTunnel, onSelect: () => copyCurl.run(id) },
      'separator',
      status !== null && only(`Only status ${status}`, { status: String(status) }),
      ruleId !== null && only('Only this rule', { ruleId }),
      only('Only this session', { session }),
    ];
  };
}
