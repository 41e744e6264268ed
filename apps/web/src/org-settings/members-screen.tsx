'use client';

import { type Member, type Role, hasRole } from '@understudy/core/api';
import { UserMinus, UserPlus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useAll } from '@/data/queries';
import { useMe, useOrg } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { Avatar } from '@/ui/avatar';
import { Badge } from '@/ui/badge';
import { Button, IconButton } from '@/ui/button';
import { confirm } from '@/ui/confirm';
import { type Column, DataTable } from '@/ui/data-table';
import { Page, Section } from '@/ui/page';
import { Select } from '@/ui/select';
import { Loaded } from '@/ui/states';
import { TimeAgo } from '@/ui/time';
import { toast } from '@/ui/toast';
import { Invitations } from './invitations';
import { InviteDialog } from './invite-dialog';
import { ROLE_NAMES, roleOptions } from './roles';

export function MembersScreen(): ReactNode {
  const isAdmin = hasRole(useOrg().org.role, 'admin');
  const [inviting, setInviting] = useState(false);
  return (
    <Page
      title="Members"
      width="wide"
      actions={
        isAdmin && (
          <Button variant="primary" size="sm" icon={UserPlus} onClick={() => setInviting(true)}>
            Invite people
          </Button>
        )
      }
    >
      <Section
        title="People"
        description={`They share production and staging, and each has a development environment of their own.${isAdmin ? '' : ' Admins invite others.'}`}
      >
        <Members />
      </Section>
      {isAdmin && <Invitations />}
      {inviting && <InviteDialog onClose={() => setInviting(false)} />}
    </Page>
  );
}

function Members(): ReactNode {
  const { user } = useMe();
  const { org, at } = useOrg();
  const members = useAll(api.members.list, at);
  const refreshes = [api.members, api.invitations.list, api.accounts.me];
  const update = useChange(
    ({ userId, role }: Member) => api.members.update({ ...at, userId, body: { role } }),
    {
      refreshes,
      onDone: ({ email, role }) => toast.done(`The role of ${email} is now ${role}`),
    },
  );
  const remove = useChange(({ userId }: Member) => api.members.remove({ ...at, userId }), {
    refreshes,
    onDone: (_, { email }) => toast.done(`Removed ${email}`),
  });
  const mayManage = ({ role }: Member): boolean => hasRole(org.role, 'admin') && hasRole(org.role, role);

  async function changeRole(member: Member, role: Role): Promise<void> {
    const question = {
      title: 'Step down?',
      description: 'You cannot give yourself this role back.',
      action: `Become ${role}`,
      danger: true,
    };
    if (member.userId !== user.id || (await confirm(question))) update.run({ ...member, role });
  }
  async function askToRemove(member: Member): Promise<void> {
    const description =
      'Their API tokens end, their open invitations are withdrawn, and their development collections stop being served.';
    if (
      await confirm({ title: `Remove ${member.email}?`, description, action: 'Remove member', danger: true })
    )
      remove.run(member);
  }

  const columns: Column<Member>[] = [
    {
      header: 'Person',
      className: 'h-12',
      cell: ({ userId, name, email }) => (
        <>
          <Avatar name={name ?? email} />
          <span className="truncate font-medium">{name ?? email}</span>
          {name !== null && <span className="truncate text-muted">{email}</span>}
          {userId === user.id && <Badge>You</Badge>}
        </>
      ),
    },
    {
      header: 'Role',
      width: '9rem',
      cell: (each) =>
        mayManage(each) ? (
          <Select
            size="sm"
            className="w-28"
            aria-label={`Role of ${each.email}`}
            options={roleOptions(org.role)}
            value={each.role}
            onValueChange={(role) => void changeRole(each, role)}
          />
        ) : (
          ROLE_NAMES[each.role]
        ),
    },
    { header: 'Joined', width: '9rem', cell: ({ createdAt }) => <TimeAgo at={createdAt} /> },
    {
      header: 'Actions',
      hideHeader: true,
      width: '2.75rem',
      cell: (each) =>
        mayManage(each) &&
        each.userId !== user.id && (
          <IconButton
            icon={UserMinus}
            label={`Remove ${each.email}`}
            onClick={() => void askToRemove(each)}
          />
        ),
    },
  ];
  return (
    <Loaded query={members}>
      {(items) => (
        <DataTable label="Members" items={items} columns={columns} keyOf={({ userId }) => userId} />
      )}
    </Loaded>
  );
}
