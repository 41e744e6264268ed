import type { TrafficFacets } from '@understudy/core/api';
import { clsx } from 'clsx';
import { ChevronDown, X } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { Button } from '@/ui/button';
import { formatCount } from '@/ui/format';
import { SearchInput } from '@/ui/input';
import { Menu } from '@/ui/menu';
import type { RuleNames } from './rules/known-rules';
import { NO_FILTERS, isNarrowed, useFilters } from './view';

const TYPING_PAUSE_MS = 200;

interface Choice<Value> {
  value: Value;
  label?: string;
  hint?: string;
  count?: number;
}

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS', 'CONNECT'].map((value) => ({
  value,
}));
const DIRECTIONS: Choice<'in' | 'out'>[] = [
  { value: 'in', label: 'IN', hint: 'By the collection’s URL' },
  { value: 'out', label: 'OUT', hint: 'By the forward proxy' },
];
const STATUSES = [
  { value: '1xx', hint: 'Upgraded' },
  { value: '2xx', hint: 'Success' },
  { value: '3xx', hint: 'Redirect' },
  { value: '4xx', hint: 'Client error' },
  { value: '5xx', hint: 'Server error' },
  ...[200, 201, 204, 304, 400, 401, 403, 404, 409, 422, 429, 500, 502, 503, 504].map((code) => ({
    value: String(code),
  })),
];

export function FilterBar({
  facets,
  ruleNames,
}: {
  facets?: TrafficFacets;
  ruleNames: RuleNames;
}): ReactNode {
  const [filters, set] = useFilters();
  const { q, method, direction, status, host, contentType, ruleId } = filters;
  // Only while it differs from what is in the address.
  const [typed, setTyped] = useState<string>();
  useEffect(() => {
    if (typed === undefined) return undefined;
    const timer = setTimeout(() => {
      void set({ q: typed || null });
      setTyped(undefined);
    }, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed, set]);

  return (
    <div
      role="search"
      aria-label="Filters"
      className="flex shrink-0 flex-wrap items-center gap-1.5 border-b px-4 py-1.5"
    >
      <SearchInput
        label="Filter by host or path"
        className="mr-1 w-60"
        value={typed ?? q ?? ''}
        onValueChange={setTyped}
      />
      <Filter name="Method" value={method} choices={METHODS} onChange={(method) => set({ method })} />
      <Filter name="Status" value={status} choices={STATUSES} onChange={(status) => set({ status })} />
      <Filter name="Host" value={host} choices={facets?.hosts ?? []} onChange={(host) => set({ host })} />
      <Filter
        name="Type"
        value={contentType}
        choices={facets?.contentTypes ?? []}
        onChange={(contentType) => set({ contentType })}
      />
      <Filter
        name="Direction"
        value={direction}
        choices={DIRECTIONS}
        onChange={(direction) => set({ direction })}
      />
      {ruleId && (
        <Filter
          name="Rule"
          value={ruleId}
          choices={[{ value: ruleId, label: ruleNames(ruleId) }]}
          onChange={(ruleId) => set({ ruleId })}
        />
      )}
      {isNarrowed(filters) && (
        <Button size="sm" variant="ghost" icon={X} onClick={() => void set(NO_FILTERS)}>
          Clear filters
        </Button>
      )}
    </div>
  );
}

interface FilterProps<Value> {
  name: string;
  value: Value | undefined;
  choices: Choice<Value>[];
  onChange: (value: Value | null) => unknown;
}

function Filter<Value extends string>({ name, value, choices, onChange }: FilterProps<Value>): ReactNode {
  const chosen = choices.find((choice) => choice.value === value);
  const listed: Choice<Value>[] = value === undefined || chosen ? choices : [{ value }, ...choices];
  return (
    <Menu
      items={[
        { label: `Any ${name.toLowerCase()}`, checked: value === undefined, onSelect: () => onChange(null) },
        listed.length > 0 && 'separator',
        ...listed.map((choice) => ({
          label: choice.label ?? choice.value,
          hint: choice.count === undefined ? choice.hint : formatCount(choice.count),
          checked: choice.value === value,
          onSelect: () => onChange(choice.value),
        })),
      ]}
    >
      <Button
        size="sm"
        variant="ghost"
        className={clsx('gap-1!', value !== undefined && 'bg-selected text-accent!')}
      >
        {name}
        {value !== undefined && <span className="max-w-40 truncate text-ink">{chosen?.label ?? value}</span>}
        <ChevronDown className="size-3" />
      </Button>
    </Menu>
  );
}
