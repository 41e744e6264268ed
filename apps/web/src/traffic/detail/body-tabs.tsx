import { splitQuery } from '@understudy/core';
import type { TrafficEntry } from '@understudy/core/api';
import { FileX, Hourglass } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '@/data/api';
import { useCollection } from '@/data/scope';
import { EmptyState } from '@/ui/states';
import { BodyView } from '../body/body-view';
import { typeIn } from '../body/content';
import { Facts, Group } from './group';

export function PayloadTab({ entry }: { entry: TrafficEntry }): ReactNode {
  const { at } = useCollection();
  const query = [...new URLSearchParams(splitQuery(entry.url)[1])];
  return (
    <>
      {query.length > 0 && (
        <Group title="Query parameters" count={query.length}>
          <Facts mono facts={query} />
        </Group>
      )}
      {entry.requestBody !== null && (
        <BodyView
          label="Request body"
          base64={entry.requestBody}
          contentType={typeIn(entry.requestHeaders)}
          sentBytes={entry.isRequestTruncated ? entry.requestBodySize : undefined}
          downloadUrl={api.traffic.requestBody.url({ ...at, id: entry.id })}
        />
      )}
      {entry.requestBody === null && (query.length === 0 || entry.isRequestTruncated) && (
        <NoBody side="request" wasCut={entry.isRequestTruncated} />
      )}
    </>
  );
}

export function ResponseTab({ entry }: { entry: TrafficEntry }): ReactNode {
  const { at } = useCollection();
  if (entry.responseBody !== null) {
    return (
      <BodyView
        label="Response body"
        base64={entry.responseBody}
        contentType={typeIn(entry.responseHeaders)}
        sentBytes={entry.isResponseTruncated ? entry.responseBodySize : undefined}
        downloadUrl={api.traffic.responseBody.url({ ...at, id: entry.id })}
      />
    );
  }
  if (!entry.isComplete) {
    return (
      <EmptyState icon={Hourglass} title="The exchange is under way">
        The body appears here when it has ended.
      </EmptyState>
    );
  }
  if (entry.status !== null) return <NoBody side="response" wasCut={entry.isResponseTruncated} />;
  return (
    <EmptyState icon={FileX} title="There was no response">
      {entry.error}
    </EmptyState>
  );
}

function NoBody({ side, wasCut }: { side: string; wasCut: boolean }): ReactNode {
  return (
    <EmptyState icon={FileX} title={wasCut ? `The ${side}’s body was not kept` : `The ${side} has no body`}>
      {wasCut && 'The gateway’s buffer had no room for it.'}
    </EmptyState>
  );
}
