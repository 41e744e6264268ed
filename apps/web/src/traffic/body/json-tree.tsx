import { type JsonValue, isJsonObject, membersOf, stringifyJson } from '@understudy/core';
import { clsx } from 'clsx';
import { ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { formatCount, plural } from '@/ui/format';

const CHILDREN_AT_ONCE = 100;
const PREVIEWED_CHILDREN = 8;
const MAX_TEXT_LENGTH = 1000;

interface NodeProps {
  name?: string;
  value: JsonValue;
  /** How many levels, from this one down, start unfolded. */
  openLevels: number;
}

/** A small document starts unfolded. Of a large one, only the first member at each level does. */
export function JsonTree({ value, isSmall }: { value: JsonValue; isSmall: boolean }): ReactNode {
  return (
    <div className="px-3 py-2 font-mono leading-5 wrap-anywhere">
      <Node value={value} openLevels={isSmall ? Infinity : 4} />
    </div>
  );
}

function childrenOf(value: JsonValue): [string, JsonValue][] {
  if (Array.isArray(value)) return value.map((element, at) => [String(at), element]);
  return isJsonObject(value) ? membersOf(value) : [];
}

/** The start of what is folded away, to tell one from the next. */
function previewOf(children: [string, JsonValue][], withNames: boolean): string {
  const short = (child: JsonValue): string => {
    if (Array.isArray(child)) return '[…]';
    return isJsonObject(child)
      ? '{…}'
      : stringifyJson(typeof child === 'string' ? child.slice(0, 40) : child);
  };
  return children
    .slice(0, PREVIEWED_CHILDREN)
    .map(([key, child]) => (withNames ? `${key}: ${short(child)}` : short(child)))
    .join(', ');
}

function Node({ name, value, openLevels }: NodeProps): ReactNode {
  const [isOpen, setOpen] = useState(openLevels > 0);
  const [shown, setShown] = useState(CHILDREN_AT_ONCE);
  const children = childrenOf(value);
  const label = name !== undefined && (
    <>
      <span className="text-blue">{name}</span>
      <span className="text-faint">: </span>
    </>
  );
  if (children.length === 0) {
    return (
      <div className="pl-4">
        {label}
        <Leaf value={value} />
      </div>
    );
  }
  return (
    <div>
      <button
        type="button"
        aria-expanded={isOpen}
        className="flex w-full rounded-sm text-left -outline-offset-2 hover:bg-hover"
        onClick={() => setOpen(!isOpen)}
      >
        <ChevronRight className={clsx('mx-0.5 mt-1 size-3 text-faint', isOpen && 'rotate-90')} />
        <span className="truncate">
          {label}
          <span className="text-faint">
            {Array.isArray(value)
              ? `[${plural(children.length, 'item')}]`
              : `{${plural(children.length, 'key')}}`}
          </span>
          {!isOpen && <span className="text-muted"> {previewOf(children, !Array.isArray(value))}</span>}
        </span>
      </button>
      {isOpen && (
        <div className="ml-2 border-l pl-1.5">
          {children.slice(0, shown).map(([key, child], at) => (
            <Node
              key={key}
              name={key}
              value={child}
              openLevels={openLevels === Infinity || at === 0 ? openLevels - 1 : 0}
            />
          ))}
          {children.length > shown && (
            <button type="button" className="link ml-4 font-sans" onClick={() => setShown(shown * 2)}>
              Show more of the other {formatCount(children.length - shown)}
            </button>
          )}
        </div>
      )}
    </div>
  );
}

function Leaf({ value }: { value: JsonValue }): ReactNode {
  const [isWhole, setWhole] = useState(false);
  const text = stringifyJson(value);
  const colour =
    typeof value === 'string' ? 'text-green' : /^[-\d]/.test(text) ? 'text-amber' : 'text-accent';
  const isCut = !isWhole && text.length > MAX_TEXT_LENGTH;
  return (
    <>
      <span className={clsx('whitespace-pre-wrap', colour)}>
        {isCut ? `${text.slice(0, MAX_TEXT_LENGTH)}…` : text}
      </span>
      {isCut && (
        <button type="button" className="link ml-2 font-sans" onClick={() => setWhole(true)}>
          Show all
        </button>
      )}
    </>
  );
}
