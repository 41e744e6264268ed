import type { Invitation, IssuedInvitation } from '@understudy/core/api';
import { Mail, Send, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useAll } from '@/data/queries';
import { useOrg } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { Badge } from '@/ui/badge';
import { type Column, DataTable } from '@/ui/data-table';
import { MoreMenu } from '@/ui/menu';
import { Section } from '@/ui/page';
import { EmptyState, Loaded } from '@/ui/states';
import { TimeAgo, useNow } from '@/ui/time';
import { toast } from '@/ui/toast';
import { IssuedDialog } from './invite-dialog';
import { ROLE_NAMES } from './roles';

export function Invitations(): ReactNode {
  const { at } = useOrg();
  const now = useNow();
  const invitations = useAll(api.invitations.list, at);
  const [resent, setResent] = useState<IssuedInvitation>();
  const refreshes = [api.invitations.list];
  const resend = useChange(({ id }: Invitation) => api.invitations.resend({ ...at, id }), {
    refreshes,
    onDone: (issued) => setResent(issued),
  });
  const withdraw = useChange(({ id }: Invitation) => api.invitations.delete({ ...at, id }), {
    refreshes,
    onDone: (_, { email }) => toast.done(`Withdrew the invitation of ${email}`),
  });

  const columns: Column<Invitation>[] = [
    { header: 'Address', className: 'font-medium', cell: ({ email }) => email },
    {
      header: 'Invited by',
      className: 'text-muted',
      cell: ({ invitedBy }) => invitedBy.name ?? invitedBy.email,
    },
    { header: 'Role', width: '9rem', cell: ({ role }) => ROLE_NAMES[role] },
    {
      header: 'Expires',
      width: '9rem',
      cell: ({ expiresAt }) =>
        expiresAt > now ? <TimeAgo at={expiresAt} /> : <Badge tone="amber">Expired</Badge>,
    },
    {
      header: 'Actions',
      hideHeader: true,
      width: '2.75rem',
      cell: (each) => (
        <MoreMenu
          label={`Actions for ${each.email}`}
          items={[
            { label: 'Resend with a new link', icon: Send, onSelect: () => resend.run(each) },
            { label: 'Withdraw', icon: Trash2, danger: true, onSelect: () => withdraw.run(each) },
          ]}
        />
      ),
    },
  ];
  return (
    <Section
      title="Invitations"
      description="Each link works once, for seven days, and only for its address."
    >
      <Loaded query={invitations}>
        {(items) =>
          items.length > 0 ? (
            <DataTable label="Invitations" items={items} columns={columns} keyOf={({ id }) => id} />
          ) : (
            <EmptyState className="card" icon={Mail} title="Nobody is waiting to join" />
          )
        }
      </Loaded>
      {resent && <IssuedDialog issued={[resent]} onClose={() => setResent(undefined)} />}
    </Section>
  );
}
