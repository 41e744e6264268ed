import { Pause, WifiOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLiveStatus } from '@/data/live';
import { useCollection } from '@/data/scope';
import { Badge } from '@/ui/badge';
import { CopyButton } from '@/ui/copy';

export function CollectionStatus(): ReactNode {
  const { collection } = useCollection();
  const status = useLiveStatus();
  return (
    <>
      <span role="status" className="flex gap-2 empty:hidden">
        {status === 'lost' && (
          <Badge tone="amber">
            <WifiOff />
            Reconnecting
          </Badge>
        )}
        {collection.settings.paused && (
          <Badge tone="amber">
            <Pause />
            Paused
          </Badge>
        )}
      </span>
      <div className="flex h-7 min-w-0 items-center gap-1 rounded-md border bg-surface pr-px pl-2.5">
        <code className="truncate text-sm text-muted">{collection.url}</code>
        <CopyButton text={collection.url} label="Copy the base URL" />
      </div>
    </>
  );
}
