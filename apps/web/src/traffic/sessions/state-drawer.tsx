import type { Session, SessionState } from '@understudy/core/api';
import { RotateCcw, SearchX, Workflow } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '@/data/api';
import { useAll, useApi } from '@/data/queries';
import { useCollection } from '@/data/scope';
import { Badge } from '@/ui/badge';
import { Button } from '@/ui/button';
import { Drawer } from '@/ui/drawer';
import { formatCount, formatDuration } from '@/ui/format';
import { type GraphTone, graphColour } from '@/ui/graph-colour';
import { Link } from '@/ui/link';
import { EmptyState, Loaded } from '@/ui/states';
import { useNow } from '@/ui/time';
import { Facts, Group } from '../detail/group';
import { useFilters } from '../view';
import { currentOf, useResetSession } from './use-sessions';

/** State changes with no event, as when capture is off or a window closes. */
const REFRESH_MS = 1500;

export function StateDrawer({ onClose }: { onClose: () => void }): ReactNode {
  const [{ session: chosen }] = useFilters();
  const sessions = useAll(api.sessions.list, useCollection().at);
  const session = currentOf(sessions.data ?? [], chosen);
  const reset = useResetSession();
  return (
    <Drawer
      label="Session state"
      size="max(40%,22rem)"
      title={<span className="truncate">State of {session?.name ?? chosen}</span>}
      actions={
        session && (
          <Button size="sm" icon={RotateCcw} onClick={() => reset(session.name)}>
            Reset
          </Button>
        )
      }
      onClose={onClose}
    >
      <Loaded query={sessions}>
        {() =>
          session ? (
            <State session={session} />
          ) : (
            <EmptyState icon={SearchX} title="There is no such session" />
          )
        }
      </Loaded>
    </Drawer>
  );
}

function State({ session: { name, seed, isActive } }: { session: Session }): ReactNode {
  const state = useApi(api.state.get, { ...useCollection().at, name }, { refetchInterval: REFRESH_MS });
  return (
    <>
      <Group title="Session">
        <Facts
          facts={[
            ['Seed', seed === null ? 'None, so each run draws afresh' : <code key="seed">{seed}</code>],
            ['Receives', isActive ? 'Calls that name it, or no session' : 'Calls that name it'],
          ]}
        />
      </Group>
      <Loaded query={state}>{(loaded) => <RuleState {...loaded} />}</Loaded>
    </>
  );
}

function RuleState({ scenarios, counts, rateLimits }: SessionState): ReactNode {
  const now = useNow(500);
  if (scenarios.length + counts.length + rateLimits.length === 0) {
    return (
      <EmptyState icon={Workflow} title="No rule keeps state">
        Scenarios, sequences, rules with a number of times, and rate limits show here how far they have come.
      </EmptyState>
    );
  }
  return (
    <>
      {scenarios.length > 0 && (
        <Group title="Scenarios" count={scenarios.length}>
          <Facts
            facts={scenarios.map(({ name, state }) => [
              name,
              <Badge key={name} tone={state === 'start' ? 'neutral' : 'accent'} className="font-mono">
                {state}
              </Badge>,
            ])}
          />
        </Group>
      )}
      {counts.length > 0 && (
        <Group title="Counts" count={counts.length}>
          {counts.map(({ rule, count, times, responses }) => (
            <Meter key={rule.id} rule={rule} share={count / (times ?? responses ?? 1)} colour="accent">
              {times === null
                ? `${formatCount(count)} sent, of a sequence of ${responses}`
                : `${formatCount(count)} of ${formatCount(times)} times`}
            </Meter>
          ))}
        </Group>
      )}
      {rateLimits.length > 0 && (
        <Group title="Rate limits" count={rateLimits.length}>
          {rateLimits.map(({ rule, limit, passed, closesAt }) => (
            <Meter key={rule.id} rule={rule} share={passed / limit} colour={passed < limit ? 'green' : 'red'}>
              {formatCount(passed)} of {formatCount(limit)} passed
              {closesAt !== null &&
                `, resets in ${formatDuration(Math.max(1, Math.ceil((closesAt - now) / 1000)) * 1000)}`}
            </Meter>
          ))}
        </Group>
      )}
    </>
  );
}

interface MeterProps {
  rule: { id: string; name: string };
  share: number;
  colour: GraphTone;
  children: ReactNode;
}

function Meter({ rule, share, colour, children }: MeterProps): ReactNode {
  const { href } = useCollection();
  return (
    <div className="mb-3 last:mb-0">
      <div className="flex justify-between gap-3">
        <Link href={href(`rules?rule=${rule.id}`)} className="truncate font-medium hover:underline">
          {rule.name || 'A rule with no name'}
        </Link>
        <span className="shrink-0 text-muted tabular-nums">{children}</span>
      </div>
      <div className="mt-1.5 h-1 overflow-hidden rounded-full bg-hover">
        <div className="h-full" style={{ width: `${100 * share}%`, background: graphColour(colour) }} />
      </div>
    </div>
  );
}
