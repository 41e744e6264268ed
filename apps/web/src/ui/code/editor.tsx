import { autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, foldGutter, foldKeymap, indentOnInput } from '@codemirror/language';
import { searchKeymap } from '@codemirror/search';
import { Annotation, Compartment, EditorState, type Extension, Transaction } from '@codemirror/state';
import { EditorView, keymap, placeholder as showPlaceholder } from '@codemirror/view';
import { clsx } from 'clsx';
import { type ReactNode, useEffectEvent, useLayoutEffect, useRef } from 'react';
import { useFieldControl } from '../field';
import type { Language } from './language-names';
import { setUp } from './set-up';

interface Props {
  label: string;
  value: string;
  /** Without it, this is a viewer. */
  onChange?: (value: string) => void;
  language?: Language;
  placeholder?: string;
  /** Keep its identity from render to render. Import what makes it in a file that is loaded lazily too. */
  extensions?: Extension;
  /** Without the border, for a viewer that fills its pane. */
  flush?: boolean;
  /** Sets the height: `h-64`, `min-h-24 max-h-96`, `flex-1 min-h-0`. */
  className?: string;
}

const options = new Compartment();
const fromOutside = Annotation.define<true>();

// Tab is left to move the focus.
const always = [
  history(),
  foldGutter(),
  bracketMatching(),
  keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...foldKeymap, ...searchKeymap]),
];
const editing = [indentOnInput(), closeBrackets(), autocompletion({ icons: false })];

export function Editor({
  label,
  value,
  onChange,
  language = 'text',
  placeholder,
  extensions,
  flush,
  className,
}: Props): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const changed = useEffectEvent((text: string) => onChange?.(text));
  const readOnly = onChange === undefined;
  const invalid = useFieldControl()['aria-invalid'];

  useLayoutEffect(() => {
    const report = EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      if (docChanged && !transactions.some((each) => each.annotation(fromOutside)))
        changed(state.doc.toString());
    });
    // With one separator, a carriage return stays in the text, and a body keeps its bytes.
    const exact = EditorState.lineSeparator.of('\n');
    const created = new EditorView({
      parent: parent.current ?? undefined,
      extensions: [options.of([]), always, exact, report],
    });
    view.current = created;
    return () => created.destroy();
  }, []);

  useLayoutEffect(() => {
    const effects = options.reconfigure([
      extensions ?? [],
      setUp(language, label),
      readOnly ? EditorState.readOnly.of(true) : editing,
      placeholder === undefined ? [] : showPlaceholder(placeholder),
    ]);
    view.current?.dispatch({ effects });
  }, [extensions, language, label, readOnly, placeholder]);

  // Not after the paint: by then another key may be in the editor, and this older value would undo it.
  useLayoutEffect(() => {
    const doc = view.current?.state.doc;
    if (!doc || doc.toString() === value) return;
    const annotations = [fromOutside.of(true), Transaction.addToHistory.of(false)];
    view.current?.dispatch({ changes: { from: 0, to: doc.length, insert: value }, annotations });
  }, [value]);

  const frame = [
    'rounded-md border',
    invalid ? 'border-red' : readOnly ? 'border-line' : 'border-line-strong focus-within:border-accent',
  ];
  return (
    <div
      ref={parent}
      className={clsx('flex min-w-0 flex-col overflow-hidden bg-surface', !flush && frame, className)}
    />
  );
}
