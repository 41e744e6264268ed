import type { Session } from '@understudy/core/api';
import { ChevronDown, Layers } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/ui/button';
import { formatCount } from '@/ui/format';
import { Menu, type MenuEntry } from '@/ui/menu';
import { currentOf } from './use-sessions';

const MAX_LISTED = 50;

interface Props {
  sessions: Session[];
  /** A name or an id; all if undefined. */
  value: string | undefined;
  onChange: (name: string | null) => void;
  /** At the end of the menu. */
  more?: MenuEntry[];
}

export function SessionPicker({ sessions, value, onChange, more = [] }: Props): ReactNode {
  const chosen = value === undefined ? undefined : currentOf(sessions, value);
  const listed = sessions.filter((session, at) => at < MAX_LISTED || session.isActive || session === chosen);
  const items: MenuEntry[] = [
    { label: 'All sessions', checked: value === undefined, onSelect: () => onChange(null) },
    'separator',
    ...listed.map((session) => ({
      label: session.name,
      hint: [
        session.isActive && 'active',
        session.ephemeral && 'ephemeral',
        session.strict && 'strict',
        session.seed !== null && `seed ${String(session.seed).slice(0, 16)}`,
      ]
        .filter(Boolean)
        .join(' · '),
      checked: session === chosen,
      onSelect: () => onChange(session.name),
    })),
    sessions.length > listed.length && {
      heading: `And ${formatCount(sessions.length - listed.length)} older ones`,
    },
    ...more,
  ];
  const name = chosen?.name ?? value ?? 'All sessions';
  return (
    <Menu items={items}>
      <Button size="sm" icon={Layers} aria-label={`Session: ${name}`}>
        <span className="max-w-40 truncate">{name}</span>
        <ChevronDown className="size-3 text-faint" />
      </Button>
    </Menu>
  );
}
