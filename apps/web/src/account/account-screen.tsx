'use client';

import { ArrowLeft, UserRound } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { PASSWORD_HINT, PasswordInput } from '@/auth/password-input';
import { api } from '@/data/api';
import { useMe } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { Frame } from '@/shell/frame';
import { SideNav } from '@/shell/side-nav';
import { Button } from '@/ui/button';
import { Field } from '@/ui/field';
import { ActionRow, FormCard } from '@/ui/form-card';
import { Input, orNothing } from '@/ui/input';
import { Page, Section } from '@/ui/page';
import { toast } from '@/ui/toast';

const NAV = [
  { label: 'Collections', icon: ArrowLeft, href: '/', exact: true },
  { label: 'Your account', icon: UserRound, href: '/account' },
];

export function AccountScreen(): ReactNode {
  return (
    <Frame nav={<SideNav label="Account" items={NAV} />}>
      <Page title="Your account" width="narrow">
        <Profile />
        <EmailVerification />
        <Password />
      </Page>
    </Frame>
  );
}

function Profile(): ReactNode {
  const { user } = useMe();
  const [name, setName] = useState(user.name ?? '');
  const save = useChange(() => api.accounts.update({ body: { name: orNothing(name) ?? null } }), {
    fields: ['name'],
    refreshes: [api.accounts.me],
    onDone: () => toast.done('Your name is saved'),
  });
  return (
    <Section title="Profile" description="How teammates see you in histories and in the audit log.">
      <FormCard action="Save name" change={save} unsaved={name.trim() !== (user.name ?? '')}>
        <div className="grid grid-cols-2 gap-4">
          <Field label="Name" error={save.errorAt('name')}>
            <Input autoComplete="name" value={name} onValueChange={setName} />
          </Field>
          <Field label="Email" hint={user.emailVerified ? 'Verified' : 'Not verified'}>
            <Input disabled value={user.email} />
          </Field>
        </div>
      </FormCard>
    </Section>
  );
}

function EmailVerification(): ReactNode {
  const { user } = useMe();
  const send = useChange(() => api.accounts.requestVerification({}), {
    onDone: () => toast.done(`A link is on its way to ${user.email}`),
  });
  if (user.emailVerified) return null;
  return (
    <Section title="Verification">
      <div className="card">
        <ActionRow
          title="Verify your address"
          description="Until then, an identity provider asks for your password, and a password reset ends your API tokens."
        >
          <Button onClick={() => send.run()} busy={send.busy}>
            Mail me a link
          </Button>
        </ActionRow>
      </div>
    </Section>
  );
}

const BLANK = { currentPassword: '', newPassword: '' };

function Password(): ReactNode {
  const [body, setBody] = useState(BLANK);
  const change = useChange(() => api.accounts.changePassword({ body }), {
    fields: Object.keys(BLANK),
    onDone() {
      setBody(BLANK);
      toast.done('Your password is changed');
    },
  });
  return (
    <Section
      title="Password"
      description="Changing it signs you out everywhere else. API tokens keep working."
    >
      <FormCard action="Change password" change={change} unsaved={body.newPassword !== ''}>
        <div className="grid grid-cols-2 gap-4">
          <Field label="Current password" error={change.errorAt('currentPassword')}>
            <PasswordInput
              kind="current"
              value={body.currentPassword}
              onValueChange={(currentPassword) => setBody({ ...body, currentPassword })}
            />
          </Field>
          <Field label="New password" hint={PASSWORD_HINT} error={change.errorAt('newPassword')}>
            <PasswordInput
              kind="new"
              value={body.newPassword}
              onValueChange={(newPassword) => setBody({ ...body, newPassword })}
            />
          </Field>
        </div>
      </FormCard>
    </Section>
  );
}
