import type { Collection, Environment } from '@understudy/core/api';
import { clsx } from 'clsx';
import { Boxes, ChevronsUpDown, Plus, Settings, TriangleAlert } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useMe, useOrg } from '@/data/scope';
import { useNavigate } from '@/ui/link';
import { Menu, type MenuEntry } from '@/ui/menu';
import { ENVIRONMENTS, EnvironmentName } from './environment';
import { NewOrgDialog } from './new-org-dialog';
import { paths } from './paths';

function Switcher({
  kind,
  items,
  alarming,
  children,
}: {
  kind: string;
  items: MenuEntry[];
  alarming?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <>
      <span aria-hidden className="mx-1.5 h-4 w-px shrink-0 rotate-15 bg-ink/15" />
      <Menu items={items}>
        <button
          type="button"
          className={clsx(
            'flex h-7 max-w-56 shrink-0 items-center gap-1.5 rounded-md px-2 font-medium',
            alarming ? 'bg-red-solid text-white' : 'hover:bg-ink/6 aria-expanded:bg-ink/6',
          )}
        >
          <span className="sr-only">{kind}: </span>
          {alarming && <TriangleAlert />}
          <span className="truncate">{children}</span>
          <ChevronsUpDown className="size-3 opacity-60" />
        </button>
      </Menu>
    </>
  );
}

export function OrgSwitcher(): ReactNode {
  const { orgs } = useMe();
  const { org } = useOrg();
  const navigate = useNavigate();
  const [creating, setCreating] = useState(false);
  const items: MenuEntry[] = [
    { heading: 'Organizations' },
    ...orgs.map((each) => ({
      label: each.name,
      checked: each.id === org.id,
      onSelect: () => navigate(paths.collections(each)),
    })),
    'separator',
    {
      label: 'Members and settings',
      icon: Settings,
      onSelect: () => navigate(paths.orgSettings(org, 'members')),
    },
    { label: 'New organization', icon: Plus, onSelect: () => setCreating(true) },
  ];
  return (
    <>
      <Switcher kind="Organization" items={items}>
        {org.name}
      </Switcher>
      {creating && <NewOrgDialog onClose={() => setCreating(false)} />}
    </>
  );
}

export function EnvironmentSwitcher({
  current,
  hrefOf,
}: {
  current: Environment;
  hrefOf: (environment: Environment) => string;
}): ReactNode {
  const { environments, collections } = useOrg();
  const navigate = useNavigate();
  const items = environments.map((each) => ({
    label: <EnvironmentName kind={each.kind} />,
    hint: collections.filter(({ environmentId }) => environmentId === each.id).length,
    checked: each.id === current.id,
    onSelect: () => navigate(hrefOf(each)),
  }));
  const production = current.kind === 'production';
  return (
    <Switcher kind="Environment" items={[{ heading: 'Environments' }, ...items]} alarming={production}>
      {production ? ENVIRONMENTS.production.name : <EnvironmentName kind={current.kind} />}
    </Switcher>
  );
}

export function CollectionSwitcher({
  current,
  environment,
  screen,
}: {
  current: Collection;
  environment: Environment;
  screen: string;
}): ReactNode {
  const { org, collections } = useOrg();
  const navigate = useNavigate();
  const items: MenuEntry[] = [
    { heading: `Collections in ${environment.kind}` },
    ...collections
      .filter(({ environmentId }) => environmentId === environment.id)
      .map((each) => ({
        label: each.name,
        checked: each.id === current.id,
        onSelect: () => navigate(paths.collection(org, each, screen)),
      })),
    'separator',
    {
      label: 'All collections',
      icon: Boxes,
      onSelect: () => navigate(paths.collections(org, environment.kind)),
    },
  ];
  return (
    <Switcher kind="Collection" items={items}>
      {current.name}
    </Switcher>
  );
}
