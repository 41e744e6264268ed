import { type ReactNode, useRef } from 'react';
import { useWidth } from '../use-width';
import { hexLinesOf } from './content';

const WIDE_PX = 560;

export function HexDump({ bytes }: { bytes: Uint8Array }): ReactNode {
  const element = useRef<HTMLPreElement>(null);
  const perLine = useWidth(element) >= WIDE_PX ? 16 : 8;
  return (
    <pre ref={element} className="px-4 py-2.5">
      {hexLinesOf(bytes, perLine).map(([offset, hex, ascii]) => (
        <span key={offset} className="flex gap-4">
          <span className="text-faint select-none">{offset}</span>
          <span>{hex}</span>
          <span className="text-muted">{ascii}</span>
        </span>
      ))}
    </pre>
  );
}
