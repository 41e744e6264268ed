'use client';

import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useOrg } from '@/data/scope';
import { buttonClass } from '@/ui/button';
import { Snippet } from '@/ui/copy';
import { ActionRow } from '@/ui/form-card';
import { Page, Section } from '@/ui/page';
import { Segmented } from '@/ui/segmented';
import { Notice } from '@/ui/states';

const FILE = 'understudy-ca.pem';
const VIA_PROXY = 'HTTPS_PROXY="$PROXY_URL"';

const SET_UPS = [
  { value: 'curl', label: 'curl', command: `curl -x "$PROXY_URL" --cacert ${FILE} https://api.example.com/` },
  {
    value: 'node',
    label: 'Node 24',
    command: `${VIA_PROXY} NODE_USE_ENV_PROXY=1 \\\n  NODE_EXTRA_CA_CERTS=${FILE} node app.js`,
  },
  {
    value: 'python',
    label: 'Python',
    command: `${VIA_PROXY} SSL_CERT_FILE=${FILE} \\\n  REQUESTS_CA_BUNDLE=${FILE} python app.py`,
  },
];

export function CertificateScreen(): ReactNode {
  const { at } = useOrg();
  const [client, setClient] = useState('curl');
  return (
    <Page title="HTTPS certificate" width="narrow">
      <Section
        title="1. Download it"
        description="To mock HTTPS calls whose URLs cannot change, a program must trust this organization’s authority."
      >
        <div className="card">
          <ActionRow title={FILE} description="The certificate alone. Its key never leaves the server.">
            <a
              href={api.authority.certificate.url(at)}
              download={FILE}
              className={buttonClass({ variant: 'primary' })}
            >
              <Download />
              Download
            </a>
          </ActionRow>
        </div>
      </Section>
      <Section
        title="2. Trust it, and use the proxy"
        description="PROXY_URL is in a collection’s Settings, under Connect."
        actions={
          <Segmented
            aria-label="Client"
            size="sm"
            options={SET_UPS}
            value={client}
            onValueChange={setClient}
          />
        }
      >
        <Snippet label="the command" text={SET_UPS.find(({ value }) => value === client)?.command ?? ''} />
        <Notice tone="amber">
          Trust it for one program, and not for a whole machine. Whoever runs this server can pass for any
          site to a program that trusts it.
        </Notice>
      </Section>
      <Section
        title="Or skip both steps"
        description="The command line sets the proxy and the trust for one command."
      >
        <Snippet label="the run command" text="understudy run --collection SUBDOMAIN -- npm test" />
      </Section>
    </Page>
  );
}
