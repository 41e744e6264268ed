import { type Rule, labelOf } from '@understudy/core/api';
import { clsx } from 'clsx';
import { ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useCollection } from '@/data/scope';
import { DataTable } from '@/ui/data-table';
import { formatCount, plural } from '@/ui/format';
import { Link } from '@/ui/link';
import { ActionBadge, Effect } from './rule-parts';

const MAX_LISTED = 200;

/** The rules of ephemeral sessions, which come and go with each test. They stay folded until asked for. */
export function ScratchRules({ rules }: { rules: Rule[] }): ReactNode {
  const { href } = useCollection();
  const [isOpen, setIsOpen] = useState(false);
  if (rules.length === 0 && !isOpen) return null;
  const sessions = new Set(rules.map(({ match }) => match.session));
  const listed = rules.toSorted((a, b) => b.createdAt - a.createdAt).slice(0, MAX_LISTED);
  return (
    <section aria-label="Rules of tests" className="shrink-0 border-t px-3 py-2">
      <button
        type="button"
        aria-expanded={isOpen}
        onClick={() => setIsOpen(!isOpen)}
        className="flex items-center gap-1.5 rounded-sm text-sm text-muted hover:text-ink"
      >
        <ChevronRight className={clsx(isOpen && 'rotate-90')} />
        {plural(rules.length, 'rule')} in {plural(sessions.size, 'ephemeral session')}
      </button>
      {isOpen && (
        <div className="mt-2 flex flex-col gap-2">
          <p className="text-sm text-faint">
            Each applies in its own session alone, has no history, and goes when that is closed.
            {rules.length > MAX_LISTED && ` These are the latest ${formatCount(MAX_LISTED)}.`}
          </p>
          <DataTable
            label="Rules of ephemeral sessions"
            items={listed}
            keyOf={({ id }) => id}
            columns={[
              {
                header: 'Name',
                cell: (rule) => (
                  <Link href={href(`rules?rule=${rule.id}`)} className="truncate hover:underline">
                    {labelOf(rule)}
                  </Link>
                ),
              },
              {
                header: 'Session',
                cell: ({ match: { session = '' } }) => (
                  <Link
                    href={href(`traffic?session=${session}`)}
                    className="truncate font-mono text-sm hover:underline"
                  >
                    {session}
                  </Link>
                ),
              },
              { header: 'Action', width: '9rem', cell: ({ action }) => <ActionBadge action={action} /> },
              { header: 'Effect', cell: (rule) => <Effect rule={rule} /> },
            ]}
          />
        </div>
      )}
    </section>
  );
}
