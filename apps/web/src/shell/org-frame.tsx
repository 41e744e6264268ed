'use client';

import type { Environment } from '@understudy/core/api';
import { Boxes, KeyRound, LockKeyhole, ScrollText, Settings, ShieldCheck, Users } from 'lucide-react';
import { useSearchParams, useSelectedLayoutSegment } from 'next/navigation';
import { type ReactNode, useEffect } from 'react';
import { useOrg } from '@/data/scope';
import { Frame } from './frame';
import { paths } from './paths';
import { recall, remember } from './remembered';
import { SideNav } from './side-nav';
import { EnvironmentSwitcher, OrgSwitcher } from './switchers';

const SCREENS = [
  { screen: 'members', label: 'Members', icon: Users },
  { screen: 'tokens', label: 'API tokens', icon: KeyRound },
  { screen: 'allowlist', label: 'Allowlist', icon: ShieldCheck },
  { screen: 'certificate', label: 'HTTPS certificate', icon: LockKeyhole },
  { screen: 'audit', label: 'Audit log', icon: ScrollText },
  { screen: 'settings', label: 'Settings', icon: Settings },
];

/** The one in the address; else the last one chosen, or staging, unless only another has collections. */
export function useEnvironment(): Environment {
  const { environments, collections } = useOrg();
  const asked = useSearchParams().get('env');
  const ofKind = (kind: string | null): Environment | undefined =>
    environments.find((each) => each.kind === kind);
  const usual = [
    ofKind(recall('environment')),
    ofKind('staging'),
    ofKind('development'),
    ofKind('production'),
  ];
  const inUse = usual.find((each) => collections.some(({ environmentId }) => environmentId === each?.id));
  const environment = ofKind(asked) ?? inUse ?? ofKind('staging');
  useEffect(() => {
    if (asked !== null) remember('environment', asked);
  }, [asked]);
  if (!environment) throw new Error('This organization has no staging environment.');
  return environment;
}

export function OrgFrame({ children }: { children: ReactNode }): ReactNode {
  const { org } = useOrg();
  const environment = useEnvironment();
  // The other screens are the whole organization's.
  const inEnvironment = useSelectedLayoutSegment() === null;
  const items = [
    { label: 'Collections', icon: Boxes, href: paths.collections(org), exact: true },
    ...SCREENS.map(({ screen, ...item }) => ({ ...item, href: paths.orgSettings(org, screen) })),
  ];
  return (
    <Frame
      production={inEnvironment && environment.kind === 'production'}
      trail={
        <>
          <OrgSwitcher />
          {inEnvironment && (
            <EnvironmentSwitcher current={environment} hrefOf={({ kind }) => paths.collections(org, kind)} />
          )}
        </>
      }
      nav={<SideNav label="Organization" items={items} />}
    >
      {children}
    </Frame>
  );
}
