import {
  type Announcements,
  DndContext,
  KeyboardSensor,
  PointerSensor,
  type UniqueIdentifier,
  closestCenter,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import { restrictToVerticalAxis } from '@dnd-kit/modifiers';
import {
  SortableContext,
  sortableKeyboardCoordinates,
  useSortable,
  verticalListSortingStrategy,
} from '@dnd-kit/sortable';
import { CSS } from '@dnd-kit/utilities';
import { GripVertical } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';

const MODIFIERS = [restrictToVerticalAxis];
const POINTER = { activationConstraint: { distance: 3 } };
const KEYBOARD = { coordinateGetter: sortableKeyboardCoordinates, scrollBehavior: 'auto' } as const;

interface Props {
  ids: string[];
  onMove: (from: number, to: number) => void;
  /** Told the place of the item that is picked up, and undefined when it is let go. */
  onHold?: (at: number | undefined) => void;
  children: ReactNode;
}

/** A column whose items are dragged by their grips, or lifted with Space and moved with the arrow keys. */
export function Sortable({ ids, onMove, onHold, children }: Props): ReactNode {
  const sensors = useSensors(useSensor(PointerSensor, POINTER), useSensor(KeyboardSensor, KEYBOARD));
  const placeOf = ({ id }: { id: UniqueIdentifier }): number => ids.indexOf(String(id));
  const position = (item: { id: UniqueIdentifier }): string =>
    `position ${placeOf(item) + 1} of ${ids.length}`;
  const announcements: Announcements = {
    onDragStart: ({ active }) => `Picked up at ${position(active)}.`,
    onDragOver: ({ over }) => (over ? `At ${position(over)}.` : undefined),
    onDragEnd: ({ active, over }) => `Dropped at ${position(over ?? active)}.`,
    onDragCancel: () => 'Put back.',
  };
  return (
    <DndContext
      sensors={sensors}
      modifiers={MODIFIERS}
      collisionDetection={closestCenter}
      accessibility={{ announcements }}
      onDragStart={({ active }) => onHold?.(placeOf(active))}
      onDragCancel={() => onHold?.(undefined)}
      onDragEnd={({ active, over }) => {
        onHold?.(undefined);
        if (over && over.id !== active.id) onMove(placeOf(active), placeOf(over));
      }}
    >
      <SortableContext items={ids} strategy={verticalListSortingStrategy}>
        {children}
      </SortableContext>
    </DndContext>
  );
}

interface SortableItem {
  attach: (element: HTMLElement | null) => void;
  style: CSSProperties;
  held: boolean;
  grip: ReactNode;
}

export function useSortableItem(id: string, name: string): SortableItem {
  const { attributes, listeners, setNodeRef, setActivatorNodeRef, transform, transition, isDragging } =
    useSortable({ id });
  return {
    attach: setNodeRef,
    style: { transform: CSS.Translate.toString(transform), transition },
    held: isDragging,
    grip: (
      <button
        type="button"
        ref={setActivatorNodeRef}
        {...attributes}
        {...listeners}
        aria-label={`Move ${name}`}
        className="flex size-6 shrink-0 cursor-grab touch-none items-center justify-center rounded-md text-control hover:bg-hover hover:text-ink aria-pressed:cursor-grabbing"
      >
        <GripVertical />
      </button>
    ),
  };
}
