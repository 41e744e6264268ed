import { MergeView } from '@codemirror/merge';
import { EditorState } from '@codemirror/state';
import { clsx } from 'clsx';
import { type ReactNode, useEffect, useRef } from 'react';
import type { Language } from './language-names';
import { setUp } from './set-up';

const REMEASURE_MS = 100;

interface Props {
  before: string;
  after: string;
  beforeLabel: string;
  afterLabel: string;
  language?: Language;
  className?: string;
}

/** Two texts side by side, with long runs of equal lines folded away. */
export function Diff({
  before,
  after,
  beforeLabel,
  afterLabel,
  language = 'json',
  className,
}: Props): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const readOnly = EditorState.readOnly.of(true);
    const view = new MergeView({
      parent: parent.current ?? undefined,
      a: { doc: before, extensions: [setUp(language, beforeLabel), readOnly] },
      b: { doc: after, extensions: [setUp(language, afterLabel), readOnly] },
      collapseUnchanged: { margin: 3, minSize: 6 },
      gutter: false,
    });
    // The sides are lined up from estimated heights at first, which leaves gaps unless they are measured again.
    const measured = setTimeout(() => view.reconfigure({}), REMEASURE_MS);
    return () => {
      clearTimeout(measured);
      view.destroy();
    };
  }, [before, after, beforeLabel, afterLabel, language]);
  return (
    <div className={clsx('card flex flex-col', className)}>
      <div className="grid shrink-0 grid-cols-2 divide-x border-b bg-canvas text-sm font-medium text-muted *:truncate *:px-3 *:py-1.5">
        <span>{beforeLabel}</span>
        <span>{afterLabel}</span>
      </div>
      <div ref={parent} className="min-h-0 overflow-auto [&_.cm-mergeViewEditor:first-child]:border-r" />
    </div>
  );
}
