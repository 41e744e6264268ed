import { ImageOff } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { EmptyState } from '@/ui/states';

const CHEQUERS = 'repeating-conic-gradient(var(--hover) 0 25%, var(--surface) 0 50%) 0 0 / 16px 16px';

export function ImageView({
  label,
  type,
  base64,
}: {
  label: string;
  type: string;
  base64: string;
}): ReactNode {
  const [size, setSize] = useState<string | false>();
  if (size === false) return <EmptyState icon={ImageOff} title="The browser cannot show this image" />;
  return (
    <figure className="m-auto flex flex-col items-center gap-2 p-6">
      <img
        alt={label}
        // Not a blob: opened in a tab, an SVG's scripts would then run in the dashboard's origin.
        src={`data:${type};base64,${base64}`}
        className="max-w-full border"
        style={{ background: CHEQUERS }}
        onLoad={({ currentTarget }) =>
          setSize(`${currentTarget.naturalWidth} × ${currentTarget.naturalHeight}`)
        }
        onError={() => setSize(false)}
      />
      <figcaption className="text-faint tabular-nums">{size}</figcaption>
    </figure>
  );
}
