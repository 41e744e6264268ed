import { ArrowRightLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { useCollection } from '@/data/scope';
import { Link } from '@/ui/link';
import { Notice } from '@/ui/states';
import { partOf } from '../part';
import type { ActionForm, ConfigProps } from './action-form';
import { ResponseEditFields, responseEditSummary } from './modify-response';

function Target(): ReactNode {
  const { targetUrl } = useCollection().collection;
  return (
    <span className="truncate">
      {targetUrl === null ? 'No target is set' : `To ${new URL(targetUrl).host}`}
    </span>
  );
}

function Fields({ config }: ConfigProps<'proxy'>): ReactNode {
  const { collection, href } = useCollection();
  return (
    <>
      {collection.targetUrl === null ? (
        <Notice tone="amber">
          This collection has no target, so calls to its URL get a 502.{' '}
          <Link href={href('settings')} className="underline">
            Set one
          </Link>
        </Notice>
      ) : (
        <p className="wrap-anywhere text-muted">
          Calls go to <span className="font-mono text-sm text-ink">{collection.targetUrl}</span>. What comes
          back can be shaped.
        </p>
      )}
      <ResponseEditFields config={partOf(config, 'shape')} />
    </>
  );
}

export const proxy: ActionForm<'proxy'> = {
  label: 'Proxy',
  about: 'Passes the call on to the real API',
  icon: ArrowRightLeft,
  tone: 'neutral',
  summary: ({ shape }) => (shape ? responseEditSummary(shape) : <Target />),
  Fields,
};
