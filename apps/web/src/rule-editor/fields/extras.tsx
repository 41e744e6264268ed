import { Plus } from 'lucide-react';
import { Children, type ReactNode, isValidElement, useEffect, useRef, useState } from 'react';
import type { FieldProps } from './plain';

const CONTROLS = 'input, textarea, [role=combobox], [role=radio][aria-checked=true], .cm-content';

/** Fields that most rules leave out. Each is a small button, until it has a value or is asked for. */
export function Extras({ children }: { children: ReactNode }): ReactNode {
  const [opened, setOpened] = useState<string[]>([]);
  const [added, setAdded] = useState<string>();
  const fields = Children.toArray(children).filter((child) => isValidElement<FieldProps<unknown>>(child));
  const isShown = ({ props }: (typeof fields)[number]): boolean =>
    props.part.value !== undefined || opened.includes(props.label);
  const keep = (label: string): void =>
    setOpened((labels) => (labels.includes(label) ? labels : [...labels, label]));
  const absent = fields.filter((field) => !isShown(field));

  const latest = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // A code editor is in the page only after its own effects.
    const frame = requestAnimationFrame(() => {
      if (latest.current?.contains(document.activeElement)) return;
      latest.current?.querySelector<HTMLElement>(CONTROLS)?.focus();
    });
    return () => cancelAnimationFrame(frame);
  }, [added]);

  return (
    <>
      {fields.filter(isShown).map((field) => {
        const { label, part } = field.props;
        return (
          // A field that is cleared while one types in it must not vanish.
          <div
            key={label}
            ref={label === added ? latest : null}
            className="relative"
            onFocus={() => keep(label)}
          >
            {field}
            <button
              type="button"
              aria-label={`Remove ${label.toLowerCase()}`}
              className="absolute top-0 right-0 rounded-sm text-sm text-faint hover:text-ink"
              onClick={() => {
                setOpened(opened.filter((each) => each !== label));
                setAdded(undefined);
                if (part.value !== undefined) part.set(undefined);
              }}
            >
              Remove
            </button>
          </div>
        );
      })}
      {absent.length > 0 && (
        <div className="flex flex-wrap gap-1.5">
          {absent.map(({ props: { label } }) => (
            <AddChip
              key={label}
              label={label}
              onClick={() => {
                keep(label);
                setAdded(label);
              }}
            />
          ))}
        </div>
      )}
    </>
  );
}

export function AddChip({ label, onClick }: { label: string; onClick: () => void }): ReactNode {
  return (
    <button
      type="button"
      aria-label={`Add ${label.toLowerCase()}`}
      onClick={onClick}
      className="flex h-6 w-fit items-center gap-1 rounded-full border pr-2.5 pl-1.5 text-sm whitespace-nowrap text-muted hover:bg-hover hover:text-ink in-[.floating]:border-line-strong"
    >
      <Plus className="size-3" />
      {label}
    </button>
  );
}
