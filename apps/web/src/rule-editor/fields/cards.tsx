import { arrayMove } from '@dnd-kit/sortable';
import { clsx } from 'clsx';
import { ChevronRight, CircleAlert, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button, IconButton } from '@/ui/button';
import { formatCount, formatDuration } from '@/ui/format';
import { Sortable, useSortableItem } from '@/ui/sortable';
import { useProblemAt } from '../judge';
import { type Part, itemsOf, removeItem } from '../part';
import { AddChip } from './extras';

const PAGE = 25;
const PREVIEW_LENGTH = 200;

interface Props<Item> {
  list: Part<Partial<Item>[]>;
  /** One of them, with a capital: `Webhook`. */
  noun: string;
  fresh: NoInfer<Partial<Item>>;
  summary: (item: Partial<Item>, at: number) => ReactNode;
  children: (item: Part<Partial<Item>>, at: number) => ReactNode;
}

/** An ordered list of forms. One is open at a time, and each is dragged by its grip. */
export function Cards<Item extends object>({ list, noun, fresh, summary, children }: Props<Item>): ReactNode {
  const values = list.value ?? [];
  const [open, setOpen] = useState<number | undefined>(values.length === 1 ? 0 : undefined);
  const [limit, setLimit] = useState(PAGE);
  // Items have no identity of their own, and a grip must keep the focus while its item moves.
  const [order, setOrder] = useState<number[]>([]);
  const ids = order.length === values.length ? order : values.map((_, at) => at);
  const items = itemsOf(list);
  const move = (from: number, to: number): void => {
    setOrder(arrayMove(ids, from, to));
    list.set(arrayMove(values, from, to));
  };
  const add = (): void => {
    const id = Math.max(-1, ...ids) + 1;
    setOrder([...ids, id]);
    setOpen(id);
    list.set([...values, fresh]);
  };
  const remove = (at: number): void => {
    setOrder(ids.toSpliced(at, 1));
    removeItem(list, at);
  };
  return (
    <div className="flex flex-col gap-1.5">
      <Sortable ids={ids.map(String)} onMove={move}>
        {items.map(
          (item, at) =>
            (at < limit || ids[at] === open) && (
              <Card
                key={ids[at]}
                id={String(ids[at])}
                name={`${noun} ${at + 1}`}
                item={item}
                summary={summary(item.value ?? {}, at)}
                onToggle={() => setOpen(ids[at] === open ? undefined : ids[at])}
                onRemove={() => remove(at)}
              >
                {ids[at] === open && children(item, at)}
              </Card>
            ),
        )}
      </Sortable>
      <div className="flex items-center gap-2">
        <AddChip label={noun} onClick={add} />
        {values.length > limit && (
          <Button variant="ghost" size="sm" onClick={() => setLimit(limit * 4)}>
            Show more of {formatCount(values.length)}
          </Button>
        )}
      </div>
    </div>
  );
}

/** The summary of something that is sent after a wait. `children` stand before its text. */
export function TimedSummary({
  delayMs = 0,
  text,
  children,
}: {
  delayMs: number | undefined;
  text: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <>
      <span className="w-16 shrink-0 text-left text-faint tabular-nums">+{formatDuration(delayMs)}</span>
      {children}
      <span className="truncate font-mono">{text.slice(0, PREVIEW_LENGTH)}</span>
    </>
  );
}

interface CardProps {
  id: string;
  name: string;
  item: Part<unknown>;
  summary: ReactNode;
  onToggle: () => void;
  onRemove: () => void;
  /** False while it is closed. */
  children: ReactNode;
}

function Card({ id, name, item, summary, onToggle, onRemove, children }: CardProps): ReactNode {
  const { attach, style, held, grip } = useSortableItem(id, name.toLowerCase());
  const problem = useProblemAt()(item);
  const isOpen = children !== false;
  return (
    <div
      ref={attach}
      role="group"
      aria-label={name}
      style={style}
      className={clsx('relative rounded-lg border bg-surface', held && 'z-10 shadow-float')}
    >
      <div className="flex h-9 items-center gap-1 px-1.5">
        {grip}
        <button
          type="button"
          aria-expanded={isOpen}
          onClick={onToggle}
          className="flex h-7 min-w-0 flex-1 items-center gap-2 rounded-md text-sm whitespace-nowrap"
        >
          <span className="sr-only">{name}</span>
          {summary}
          {problem !== undefined && !isOpen && (
            <CircleAlert role="img" aria-label={problem} className="text-red" />
          )}
          <ChevronRight className={clsx('ml-auto text-faint', isOpen && 'rotate-90')} />
        </button>
        <IconButton icon={Trash2} size="xs" label={`Remove ${name.toLowerCase()}`} onClick={onRemove} />
      </div>
      {isOpen && <div className="flex flex-col gap-4 border-t p-3">{children}</div>}
    </div>
  );
}
