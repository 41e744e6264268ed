'use client';

import type { ReactNode } from 'react';
import { useOrg } from '@/data/scope';
import { paths } from '@/shell/paths';
import { Link } from '@/ui/link';
import { Page } from '@/ui/page';

export function CollectionsScreen(): ReactNode {
  const { org, collections } = useOrg();
  return (
    <Page title="Collections" width="wide">
      {collections.map((each) => (
        <Link key={each.id} href={paths.collection(org, each)}>
          {each.name}
        </Link>
      ))}
    </Page>
  );
}
