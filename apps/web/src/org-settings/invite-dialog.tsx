import { ApiError } from '@understudy/client';
import type { IssuedInvitation, Role } from '@understudy/core/api';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useOrg } from '@/data/scope';
import { invalidAt, useChange } from '@/data/use-change';
import { Badge } from '@/ui/badge';
import { Button } from '@/ui/button';
import { CopyButton } from '@/ui/copy';
import { Dialog } from '@/ui/dialog';
import { Field } from '@/ui/field';
import { plural } from '@/ui/format';
import { FormDialog } from '@/ui/form-dialog';
import { Textarea } from '@/ui/input';
import { Select } from '@/ui/select';
import { Notice } from '@/ui/states';
import { addressesIn } from './pasted-addresses';
import { roleOptions } from './roles';

const MAX_AT_ONCE = 100;

export function InviteDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { org, at } = useOrg();
  const [text, setText] = useState('');
  const [role, setRole] = useState<Role>('member');
  const [issued, setIssued] = useState<IssuedInvitation[]>([]);
  const addresses = addressesIn(text);

  /** One bad address does not hold up the others. It stays in the box, to be mended. */
  async function inviteAll(): Promise<Map<string, string>> {
    if (addresses.length === 0 || addresses.length > MAX_AT_ONCE)
      throw invalidAt('addresses', `Enter from 1 to ${MAX_AT_ONCE} addresses.`);
    const refused = new Map<string, string>();
    for (const email of addresses) {
      try {
        const invitation = await api.invitations.create({ ...at, body: { email, role } });
        setIssued((earlier) => [...earlier, invitation]);
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
        refused.set(email, error.details[0]?.message ?? error.message);
      }
    }
    return refused;
  }
  const [refusals, setRefusals] = useState<Map<string, string>>();
  const invite = useChange(inviteAll, {
    fields: ['addresses'],
    refreshes: [api.invitations.list],
    onDone(refused) {
      setRefusals(refused);
      setText([...refused.keys()].join('\n'));
    },
  });

  if (refusals?.size === 0) return <IssuedDialog issued={issued} onClose={onClose} />;
  return (
    <FormDialog
      title={`Invite people to ${org.name}`}
      action={addresses.length > 1 ? `Invite ${addresses.length} people` : 'Invite'}
      change={invite}
      onClose={onClose}
    >
      <Field
        label="Email addresses"
        hint={`Paste up to ${MAX_AT_ONCE}, with commas, spaces or lines between them.`}
        error={invite.errorAt('addresses')}
      >
        <Textarea
          rows={4}
          placeholder="backend@example.com, qa@example.com"
          value={text}
          onValueChange={setText}
        />
      </Field>
      <Notice>
        {refusals &&
          [...refusals].map(([email, why]) => (
            <p key={email}>{why.includes(email) ? why : `${email}: ${why}`}</p>
          ))}
      </Notice>
      <Field label="Role">
        <Select options={roleOptions(org.role)} value={role} onValueChange={setRole} />
      </Field>
      {issued.length > 0 && <Links issued={issued} />}
    </FormDialog>
  );
}

function Links({ issued }: { issued: IssuedInvitation[] }): ReactNode {
  return (
    <ul aria-label="Invited" className="card divide-y">
      {issued.map(({ token, email, url, mailQueued }) => (
        <li key={token} className="flex items-center gap-2 py-2 pr-2 pl-3">
          <div className="min-w-0 flex-1">
            <p className="truncate font-medium">{email}</p>
            <code className="block truncate text-xs text-faint">{url}</code>
          </div>
          <Badge tone={mailQueued ? 'green' : 'amber'}>{mailQueued ? 'Mailed' : 'Pass it on'}</Badge>
          <CopyButton text={url} label={`Copy the link for ${email}`} />
        </li>
      ))}
    </ul>
  );
}

export function IssuedDialog({
  issued,
  onClose,
}: {
  issued: IssuedInvitation[];
  onClose: () => void;
}): ReactNode {
  const mailed = issued.every(({ mailQueued }) => mailQueued);
  return (
    <Dialog
      title={`Invited ${plural(issued.length, 'person', 'people')}`}
      description={`${mailed ? 'The mail is on its way.' : 'No mail was sent, so pass the links on yourself.'} They are shown only now.`}
      onClose={onClose}
      onSubmit={onClose}
      footer={
        <Button type="submit" variant="primary">
          Done
        </Button>
      }
    >
      <Links issued={issued} />
    </Dialog>
  );
}
