import { type RuleDefinition, isModifier, patternSchema, stringifyJson } from '@understudy/core';
import { type Explanation, type Rule, explainRoutes, labelOf } from '@understudy/core/api';
import { clsx } from 'clsx';
import { ChevronRight } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { api } from '@/data/api';
import { useApi } from '@/data/queries';
import { useCollection } from '@/data/scope';
import { compareRules } from '@/rules/rule-cache';
import { ActionBadge, textOf } from '@/rules/rule-parts';
import { Badge } from '@/ui/badge';
import { Link } from '@/ui/link';
import { Loaded, Notice } from '@/ui/states';
import { namedOf } from '../fields/pairs';
import type { Trial } from './sample';

const PAUSE_MS = 250;

interface Props {
  trial: Trial;
  base: Rule | undefined;
  /** The rule as it would be saved, if that differs from what the API knows. */
  edited: RuleDefinition | undefined;
  missedField: string | undefined;
}

/** Which of the saved rules answers the request, why the nearest do not, and what the edits would change. */
export function Outcome({ trial, base, edited, missedField }: Props): ReactNode {
  const { at } = useCollection();
  const [showsMisses, setShowsMisses] = useState(false);
  const [settled, settle] = useState(trial);
  useEffect(() => {
    const timer = setTimeout(() => settle(trial), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [trial]);
  const input = { ...at, body: { ...settled, headers: namedOf(settled.headers) } };
  const { success } = explainRoutes.request.body.safeParse(input.body);
  const explanation = useApi(api.explain.request, success ? input : null, { keepPrevious: true });
  if (!success)
    return <p className="text-muted">Give a path that starts with a slash, and headers that HTTP allows.</p>;
  return (
    <Loaded query={explanation}>
      {({ rule: winner, modifiers, nearMisses }) => (
        <>
          {edited && <Forecast edited={edited} base={base} winner={winner} missedField={missedField} />}
          <ul aria-label="Which rule gets it" className="card divide-y text-sm">
            {modifiers.map((rule) => (
              <Line
                key={rule.id}
                id={rule.id}
                name={labelOf(rule)}
                own={base?.id}
                verdict={<Badge tone="blue">Applies</Badge>}
              >
                <ActionBadge action={rule.action} />
              </Line>
            ))}
            {winner ? (
              <Line
                id={winner.id}
                name={labelOf(winner)}
                own={base?.id}
                verdict={<Badge tone="green">Wins</Badge>}
              >
                <ActionBadge action={winner.action} />
              </Line>
            ) : (
              <li className="px-3 py-2">No rule answers, so the caller gets a 404.</li>
            )}
            {nearMisses
              .filter(({ rule }) => showsMisses || rule.id === base?.id)
              .map((miss) => (
                <Line
                  key={miss.rule.id}
                  id={miss.rule.id}
                  name={miss.rule.name || 'A rule with no name'}
                  own={base?.id}
                  verdict={<Badge>Misses</Badge>}
                >
                  <Reason {...miss} />
                </Line>
              ))}
          </ul>
          {nearMisses.some(({ rule }) => rule.id !== base?.id) && (
            <button
              type="button"
              aria-expanded={showsMisses}
              onClick={() => setShowsMisses(!showsMisses)}
              className="flex items-center gap-1 self-start rounded-sm text-sm font-medium text-muted hover:text-ink"
            >
              <ChevronRight className={clsx(showsMisses && 'rotate-90')} />
              Why the others miss
            </button>
          )}
        </>
      )}
    </Loaded>
  );
}

function Line(props: {
  id: string;
  name: string;
  own: string | undefined;
  verdict: ReactNode;
  children: ReactNode;
}): ReactNode {
  const { id, name, own, verdict, children } = props;
  const { href } = useCollection();
  return (
    <li className="flex items-start gap-2 px-3 py-2">
      <span className="flex w-13 shrink-0">{verdict}</span>
      <div className="flex min-w-0 flex-1 flex-wrap items-center justify-between gap-x-2">
        {id === own ? (
          <span className="font-semibold">This rule</span>
        ) : (
          <Link href={href(`rules?rule=${id}`)} className="truncate rounded-sm font-medium hover:underline">
            {name}
          </Link>
        )}
        {children}
      </div>
    </li>
  );
}

type Miss = Explanation['nearMisses'][number];

function wantedBy({ field, expected }: Miss): string {
  if (field === 'method' && Array.isArray(expected))
    return expected
      .filter((each) => typeof each === 'string')
      .map((method) => method.toUpperCase())
      .join(' or ');
  const pattern = field === 'json' ? undefined : patternSchema.safeParse(expected).data;
  return pattern === undefined ? stringifyJson(expected) : textOf(pattern);
}

function Reason(miss: Miss): ReactNode {
  const { field, at = field, expected, actual } = miss;
  const wanted = wantedBy(miss);
  return (
    <p className="line-clamp-2 w-full wrap-anywhere text-faint">
      {field === 'enabled' ? (
        'It is switched off'
      ) : (
        <>
          Its {at} must be {expected === null ? 'absent' : <code className="text-muted">{wanted}</code>}
          {actual === null
            ? ', and there is none'
            : field !== 'path' && (
                <>
                  , not <code className="text-muted">{actual}</code>
                </>
              )}
        </>
      )}
    </p>
  );
}

function Forecast({
  edited,
  base,
  winner,
  missedField,
}: Omit<Props, 'trial'> & { edited: RuleDefinition; winner: Rule | null }): ReactNode {
  const seat = { isDefault: base?.isDefault ?? false, createdAt: base?.createdAt ?? Number.MAX_SAFE_INTEGER };
  if (missedField !== undefined)
    return <Notice tone="amber">As edited, this rule misses on its {missedField}.</Notice>;
  if (!edited.enabled)
    return <Notice tone="amber">As edited, this rule matches, but it is switched off.</Notice>;
  if (winner && winner.id !== base?.id && compareRules(winner, { ...edited, ...seat }) <= 0) {
    return <Notice tone="amber">As edited, this rule matches, but “{labelOf(winner)}” answers first.</Notice>;
  }
  // The API named no runner-up, so a rule that now wins and loses rank may or may not still win.
  const certain = !base || winner?.id !== base.id || compareRules({ ...edited, ...seat }, base) <= 0;
  const verb = !certain ? 'matches' : isModifier(edited.action) ? 'applies' : 'wins';
  return <Notice tone="green">Once saved, this rule {verb}.</Notice>;
}
