import { arrayMove } from '@dnd-kit/sortable';
import { ArrowLeft, ArrowRight, CircleAlert, ListOrdered, Plus, Trash2 } from 'lucide-react';
import { Fragment, type ReactNode, useState } from 'react';
import { Button, IconButton } from '@/ui/button';
import { Select } from '@/ui/select';
import { useProblemAt } from '../judge';
import { type Part, assign, itemsOf } from '../part';

const ENDINGS = [
  { value: 'last', label: 'Then repeat the last' },
  { value: 'cycle', label: 'Then start again' },
] as const;

interface Sequence {
  responses?: object[];
  then?: (typeof ENDINGS)[number]['value'];
}

interface Props<Response> {
  /** One response; or, beside `responses`, their defaults. */
  config: Part<Partial<Response> & Sequence>;
  responses: Part<Partial<Response>[]>;
  /** The fields that belong to the whole sequence, and that no response may have. */
  shared?: object;
  caption: (response: Partial<Response>, defaults: Partial<Response>) => ReactNode;
  children: (response: Part<Partial<Response>>, defaults?: Partial<Response>) => ReactNode;
}

const DEFAULTS = -1;

/** The form of one response, or of each of a list that answers calls in turn. */
export function Responses<Response extends object>({
  config,
  responses,
  shared = {},
  caption,
  children,
}: Props<Response>): ReactNode {
  const [picked, pick] = useState(0);
  const problemAt = useProblemAt();
  const whole: Part<Sequence> = config;
  const { responses: list, then = 'last', ...beside } = whole.value ?? {};
  const own = Object.fromEntries(Object.entries(beside).filter(([field]) => !(field in shared)));

  const single: Part<Partial<Response>> = config;

  if (!list) {
    const begin = (): void => {
      whole.set({ ...shared, responses: [own, own] });
      pick(0);
    };
    return (
      <>
        {children(single)}
        <Button variant="ghost" size="sm" icon={ListOrdered} className="-ml-2 self-start" onClick={begin}>
          Answer differently on each call
        </Button>
      </>
    );
  }

  const items = itemsOf(responses);
  const at = Math.min(picked, items.length - 1);
  const item = items[at];
  const setList = (next: object[], shown: number): void => {
    // A list of one, with no defaults to merge, is a plain response again.
    if (next.length === 1 && Object.keys(own).length === 0) whole.set({ ...shared, ...next[0] });
    else assign(whole, { responses: next });
    pick(shown);
  };
  return (
    <div className="rounded-lg border">
      <div
        role="group"
        aria-label="Responses"
        className="flex max-h-32 flex-wrap gap-1 overflow-y-auto border-b p-1.5"
      >
        {items.map((each, index) => (
          <Button
            key={index}
            variant="ghost"
            size="sm"
            aria-pressed={index === at}
            onClick={() => pick(index)}
          >
            Call {index + 1} {caption(each.value ?? {}, single.value ?? {})}
            {problemAt(each) !== undefined && (
              <CircleAlert role="img" aria-label="has a problem" className="text-red" />
            )}
          </Button>
        ))}
        <IconButton
          icon={Plus}
          label="Add a response"
          onClick={() => setList([...list, list.at(-1) ?? {}], list.length)}
        />
        <Button
          variant="ghost"
          size="sm"
          className="ml-auto"
          aria-pressed={!item}
          onClick={() => pick(DEFAULTS)}
        >
          Defaults
        </Button>
      </div>
      <div className="flex flex-col gap-4 p-3">
        {!item && <p className="text-sm text-faint">A response takes from here whatever it leaves out.</p>}
        <Fragment key={at}>{item ? children(item, single.value) : children(single)}</Fragment>
      </div>
      <div className="flex items-center gap-1 border-t p-1.5">
        <Select
          size="sm"
          aria-label="After the last response"
          className="mr-auto w-44"
          options={ENDINGS}
          value={then}
          onValueChange={(ending) => assign(whole, { then: ending })}
        />
        {item && list.length > 1 && (
          <>
            <IconButton
              icon={ArrowLeft}
              label="Move earlier"
              disabled={at === 0}
              onClick={() => setList(arrayMove(list, at, at - 1), at - 1)}
            />
            <IconButton
              icon={ArrowRight}
              label="Move later"
              disabled={at === list.length - 1}
              onClick={() => setList(arrayMove(list, at, at + 1), at + 1)}
            />
            <IconButton
              icon={Trash2}
              label="Remove this response"
              onClick={() => setList(list.toSpliced(at, 1), Math.max(0, at - 1))}
            />
          </>
        )}
      </div>
    </div>
  );
}
