import { ArrowRight, FlaskConical, Globe, type LucideIcon, SquareTerminal } from 'lucide-react';
import type { ReactNode } from 'react';
import { Logo } from '@/shell/logo';
import { Button } from '@/ui/button';

const STEPS = [
  ['Make a collection', 'It stands in for one API, at a URL that never changes.'],
  ['Point your code at it', 'Swap the base URL once. No SDK, and no more redeploys.'],
  ['Decide call by call', 'Mock it, slow it, fail it, or let it reach the real service.'],
];

function Stop({ icon: Icon, children }: { icon: LucideIcon; children: string }): ReactNode {
  return (
    <span className="flex h-9 items-center gap-2 rounded-lg border bg-surface px-3 shadow-xs">
      <Icon className="text-muted" />
      {children}
    </span>
  );
}

/** What an organization with no collection sees. */
export function Welcome({ onStart }: { onStart: () => void }): ReactNode {
  return (
    <div className="card mx-auto mt-[6dvh] w-full max-w-2xl">
      <div
        aria-hidden
        className="flex items-center justify-center gap-3 border-b bg-canvas py-10 font-medium"
      >
        <Stop icon={SquareTerminal}>Your code</Stop>
        <ArrowRight className="text-faint" />
        <span className="flex h-11 items-center gap-2 rounded-lg border border-accent/40 bg-accent-soft px-4 text-accent">
          <Logo />
          Understudy
        </span>
        <div className="grid grid-cols-[auto_auto] items-center gap-x-3 gap-y-2">
          <ArrowRight className="-rotate-20 text-faint" />
          <Stop icon={FlaskConical}>A mock</Stop>
          <ArrowRight className="rotate-20 text-faint" />
          <Stop icon={Globe}>The real API</Stop>
        </div>
      </div>
      <div className="p-7">
        <h2 className="text-xl font-semibold">Stand in for your first API</h2>
        <ol className="mt-5 grid grid-cols-3 gap-6">
          {STEPS.map(([title, text], at) => (
            <li key={title}>
              <p className="font-medium">
                <span className="mr-1.5 text-accent">{at + 1}</span>
                {title}
              </p>
              <p className="mt-1 text-muted">{text}</p>
            </li>
          ))}
        </ol>
        <Button variant="primary" className="mt-6" onClick={onStart}>
          Create your first collection
        </Button>
      </div>
    </div>
  );
}
