import type { TrafficEntry } from '@understudy/core/api';
import { LockOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/ui/badge';
import { formatDate } from '@/ui/format';
import { EmptyState } from '@/ui/states';
import { Facts, Group } from './group';

export function TlsTab({ entry: { tls, isMocked, timestamp } }: { entry: TrafficEntry }): ReactNode {
  if (!tls) {
    return (
      <EmptyState icon={LockOpen} title="No TLS connection was made">
        {isMocked
          ? 'A mock answered, so no upstream was called.'
          : 'The version, the cipher and the certificates appear here for a call that reached an HTTPS upstream.'}
      </EmptyState>
    );
  }
  const trust = (
    <Badge tone={tls.authorized ? 'green' : 'red'}>{tls.authorized ? 'Trusted' : 'Not trusted'}</Badge>
  );
  return (
    <>
      <Group title="Connection">
        <Facts
          facts={[
            ['Version', tls.version],
            ['Cipher', <code key="cipher">{tls.cipher}</code>],
            ['Certificate', tls.chain.length > 0 && trust],
          ]}
        />
      </Group>
      {tls.chain.map(
        ({ subject, issuer, altNames, validFrom, validTo, serialNumber, fingerprint256 }, at) => (
          <Group
            key={at}
            title={
              at === 0
                ? 'Server certificate'
                : subject === issuer
                  ? 'Root authority'
                  : 'Intermediate authority'
            }
          >
            <Facts
              facts={[
                ['Subject', subject],
                ['Issuer', issuer],
                ['Names', altNames.length > 0 && altNames.join(', ')],
                [
                  'Valid',
                  <>
                    {formatDate(validFrom)} to {formatDate(validTo)}{' '}
                    {validTo < timestamp && <Badge tone="red">Expired</Badge>}
                  </>,
                ],
                ['Serial number', <code key="serial">{serialNumber}</code>],
                ['SHA-256', <code key="print">{fingerprint256}</code>],
              ]}
            />
          </Group>
        ),
      )}
    </>
  );
}
