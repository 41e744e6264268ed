import { RefreshCw } from 'lucide-react';
import { parseAsStringLiteral, useQueryState } from 'nuqs';
import type { ReactNode } from 'react';
import { api } from '@/data/api';
import { useCollection, useOrg } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { paths } from '@/shell/paths';
import { Button } from '@/ui/button';
import { confirm } from '@/ui/confirm';
import { Snippet } from '@/ui/copy';
import { Link } from '@/ui/link';
import { Section } from '@/ui/page';
import { Segmented } from '@/ui/segmented';
import { toast } from '@/ui/toast';
import { CLIENTS, SNIPPETS } from './snippets';

const MASK = '••••••••••••';
const clientParser = parseAsStringLiteral(CLIENTS.map(({ value }) => value)).withDefault('curl');

function Way({ title, about, children }: { title: string; about: string; children: ReactNode }): ReactNode {
  return (
    <div className="px-4 py-3">
      <h3 className="font-medium">{title}</h3>
      <p className="mb-2 text-sm text-faint">{about}</p>
      {children}
    </div>
  );
}

export function Connect(): ReactNode {
  const { org } = useOrg();
  const { at, collection } = useCollection();
  const { url, hostUrl, proxyUrl, subdomain, settings } = collection;
  const [client, setClient] = useQueryState('client', clientParser);
  const rotate = useChange(() => api.collections.rotateKey(at), {
    refreshes: [api.collections.list],
    onDone: () => toast.done('The collection has a new key'),
  });
  const askToRotate = async (): Promise<void> => {
    const description = 'The old key stops working at once, for every caller that uses it.';
    if (await confirm({ title: 'Rotate the key?', description, action: 'Rotate key', danger: true }))
      rotate.run();
  };

  // Only a read-only token lacks it.
  const proxy = new URL(proxyUrl ?? url);
  const key = proxy.password;
  const snippet = (label: string, text: string): ReactNode => (
    <Snippet label={label} text={text} shown={key ? text.replaceAll(key, MASK) : text} />
  );
  const request = (base: string, headers: Record<string, string> = {}): string =>
    SNIPPETS[client](`${base}/`, { ...headers, ...(settings.requireKey && { 'X-Understudy-Key': key }) });

  return (
    <>
      <Section title="Base URL" description="Use it in place of the real API’s. Add your paths after it.">
        {snippet('the base URL', url)}
      </Section>
      <Section
        title="Ways to call it"
        actions={
          <Segmented
            aria-label="Client"
            size="sm"
            options={CLIENTS}
            value={client}
            onValueChange={(to) => void setClient(to)}
          />
        }
      >
        <div className="card divide-y">
          <Way title="By its base URL" about="Works from any client.">
            {snippet('the call by base URL', request(url))}
          </Way>
          {hostUrl !== url && (
            <Way
              title="By subdomain"
              about="For clients that drop a base path. Browsers and curl resolve *.localhost; Node may not."
            >
              {snippet('the call by subdomain', request(hostUrl))}
            </Way>
          )}
          <Way title="By header" about="For SDKs that take only a host and a port.">
            {snippet('the call by header', request(proxy.origin, { 'X-Understudy-Collection': subdomain }))}
          </Way>
          <Way
            title="In a session"
            about="Gives a test run traffic and state of its own. Naming a new one creates it."
          >
            {snippet('the call in a session', request(url, { 'X-Understudy-Session': 'run-42' }))}
          </Way>
        </div>
      </Section>
      <Section
        title="If the URLs cannot change"
        description={
          <>
            The gateway is a forward proxy too. For HTTPS, the caller must trust{' '}
            <Link className="link" href={paths.orgSettings(org, 'certificate')}>
              your certificate
            </Link>
            .
          </>
        }
      >
        <div className="card divide-y">
          <Way title="Run a command through it" about="Sets the proxy and the trust for that command alone.">
            {snippet('the run command', `understudy run --collection ${subdomain} -- npm test`)}
          </Way>
          {proxyUrl !== undefined && (
            <Way title="Or set the proxy yourself" about="Its address holds the key.">
              {snippet('the proxy’s address', proxyUrl)}
            </Way>
          )}
        </div>
      </Section>
      <Section
        title="Key"
        description={
          settings.requireKey
            ? 'Every call needs it.'
            : 'The forward proxy needs it. Other calls do not, unless you require it.'
        }
        actions={
          <Button size="sm" icon={RefreshCw} busy={rotate.busy} onClick={() => void askToRotate()}>
            Rotate
          </Button>
        }
      >
        {snippet('the key', key)}
      </Section>
    </>
  );
}
