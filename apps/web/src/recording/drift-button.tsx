import { GitCompareArrows } from 'lucide-react';
import { type ComponentProps, type ReactNode, useState } from 'react';
import { Button } from '@/ui/button';
import { DriftDialog } from './drift-dialog';

/** Opens the check of this collection's mocks against the real API. */
export function DriftButton({ size }: Pick<ComponentProps<typeof Button>, 'size'>): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button size={size} icon={GitCompareArrows} onClick={() => setOpen(true)}>
        Check drift
      </Button>
      {open && <DriftDialog onClose={() => setOpen(false)} />}
    </>
  );
}
