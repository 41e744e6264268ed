'use client';

import { FileUp } from 'lucide-react';
import { type ComponentProps, type ReactNode, useState } from 'react';
import { Button } from '@/ui/button';
import { ImportDialog } from './import-dialog';

/** Imports into the collection that is open. */
export function ImportButton(props: Pick<ComponentProps<typeof Button>, 'size' | 'variant'>): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={FileUp} onClick={() => setOpen(true)} {...props}>
        Import
      </Button>
      {open && <ImportDialog onClose={() => setOpen(false)} />}
    </>
  );
}
