import type { ReactNode } from 'react';
import { useCollection } from '@/data/scope';
import { Snippet, shellWord } from '@/ui/copy';

/** A command that makes some traffic. */
export function FirstCall({ session }: { session: string | undefined }): ReactNode {
  const { url, settings } = useCollection().collection;
  const words = [
    `curl -i ${shellWord(`${url}/`)}`,
    session && `-H ${shellWord(`X-Understudy-Session: ${session}`)}`,
    settings.requireKey && '-H "X-Understudy-Key: $KEY"',
  ];
  return <Snippet label="the command" text={words.filter(Boolean).join(' ')} />;
}
