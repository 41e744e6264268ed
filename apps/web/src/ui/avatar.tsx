import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { TONES } from './badge';

const FILLS = [TONES.accent, TONES.blue, TONES.teal, TONES.green, TONES.amber];

/** An initial, in a colour that stays with the name. */
export function Avatar({ name }: { name: string }): ReactNode {
  const points = Array.from(name, (character) => character.codePointAt(0) ?? 0);
  const fill = FILLS[points.reduce((sum, point) => sum + point, 0) % FILLS.length];
  return (
    <span
      aria-hidden
      className={clsx(
        'flex size-6 shrink-0 items-center justify-center rounded-full text-xs font-semibold uppercase ring-1 ring-current/15 ring-inset',
        fill,
      )}
    >
      {Array.from(name)[0]}
    </span>
  );
}
