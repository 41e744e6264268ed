'use client';

import { hasRole } from '@understudy/core/api';
import { LogOut, Trash2 } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useMe, useOrg } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { paths } from '@/shell/paths';
import { Button } from '@/ui/button';
import { confirm } from '@/ui/confirm';
import { Field } from '@/ui/field';
import { ActionRow, FormCard } from '@/ui/form-card';
import { Input } from '@/ui/input';
import { Page, Section } from '@/ui/page';
import { toast } from '@/ui/toast';

export function OrgScreen(): ReactNode {
  return (
    <Page title="Settings" width="narrow">
      <Naming />
      <Leaving />
    </Page>
  );
}

function Naming(): ReactNode {
  const { org, at } = useOrg();
  const router = useRouter();
  const isAdmin = hasRole(org.role, 'admin');
  const [name, setName] = useState(org.name);
  const [slug, setSlug] = useState(org.slug);
  const save = useChange(() => api.orgs.update({ ...at, body: { name, slug } }), {
    fields: ['name', 'slug'],
    refreshes: [api.accounts.me],
    onDone(saved) {
      toast.done('Settings saved');
      router.replace(paths.orgSettings(saved, 'settings'));
    },
  });
  return (
    <Section title="Organization" description={isAdmin ? undefined : 'Admins change these.'}>
      <FormCard action="Save changes" change={save} unsaved={name.trim() !== org.name || slug !== org.slug}>
        <div className="grid grid-cols-2 gap-4">
          <Field label="Name" error={save.errorAt('name')}>
            <Input disabled={!isAdmin} value={name} onValueChange={setName} />
          </Field>
          <Field
            label="Slug"
            hint="In links and API paths. Mocks’ URLs do not use it."
            error={save.errorAt('slug')}
          >
            <Input mono disabled={!isAdmin} value={slug} onValueChange={setSlug} />
          </Field>
        </div>
      </FormCard>
    </Section>
  );
}

const LEAVING = 'Your API tokens end, and your development collections stop being served.';
const DELETING = 'Every collection, rule and captured call goes, for everyone and for good.';

function Leaving(): ReactNode {
  const { user } = useMe();
  const { org, at } = useOrg();
  const onDone = (): void => location.assign('/');
  const leave = useChange(() => api.members.remove({ ...at, userId: user.id }), { onDone });
  const remove = useChange(() => api.orgs.delete(at), { onDone });
  async function askToLeave(): Promise<void> {
    if (
      await confirm({
        title: `Leave ${org.name}?`,
        description: LEAVING,
        action: 'Leave organization',
        danger: true,
      })
    )
      leave.run();
  }
  async function askToDelete(): Promise<void> {
    const question = { title: `Delete ${org.name}?`, description: DELETING, action: 'Delete organization' };
    if (await confirm({ ...question, danger: true, typeToConfirm: org.slug })) remove.run();
  }
  return (
    <Section title="Leaving and deleting">
      <div className="card divide-y">
        <ActionRow title="Leave this organization" description={LEAVING}>
          <Button icon={LogOut} busy={leave.busy} onClick={() => void askToLeave()}>
            Leave
          </Button>
        </ActionRow>
        {org.role === 'owner' && (
          <ActionRow title="Delete this organization" description={DELETING}>
            <Button icon={Trash2} className="text-red!" busy={remove.busy} onClick={() => void askToDelete()}>
              Delete
            </Button>
          </ActionRow>
        )}
      </div>
    </Section>
  );
}
