'use client';

import { useQuery } from '@tanstack/react-query';
import type { InvitationPreview } from '@understudy/core/api';
import { useParams, usePathname } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useApi } from '@/data/queries';
import { useChange } from '@/data/use-change';
import { paths } from '@/shell/paths';
import { Button } from '@/ui/button';
import { Field } from '@/ui/field';
import { Input, orNothing } from '@/ui/input';
import { Link, LinkButton } from '@/ui/link';
import { LoadingState, Notice } from '@/ui/states';
import { AuthCard } from './auth-card';
import { ProviderButtons, useEntrance } from './entrance';
import { PASSWORD_HINT, PasswordInput } from './password-input';
import { signOutTo, signUp } from './session';

const AS_ROLE = { member: 'a member', admin: 'an admin', owner: 'an owner' };

export function InviteScreen(): ReactNode {
  const { token } = useParams<{ token: string }>();
  const { hasCookie } = useEntrance();
  const { data: invitation, error } = useApi(
    api.invitations.preview,
    { body: { token } },
    { staleTime: Infinity },
  );
  // A login that has ended is no failure here: the visitor is then a newcomer like any other.
  const { data: me } = useQuery({
    queryKey: ['visitor'],
    queryFn: () => (hasCookie ? api.accounts.me({}).catch(() => null) : null),
  });

  if (error) {
    return (
      <AuthCard title="This invitation cannot be used" description={error.message}>
        <LinkButton href="/">Go to Understudy</LinkButton>
      </AuthCard>
    );
  }
  if (!invitation || me === undefined) return <LoadingState />;
  return me ? (
    <Accept token={token} invitation={invitation} signedInAs={me.user.email} />
  ) : (
    <Join token={token} invitation={invitation} />
  );
}

interface Props {
  token: string;
  invitation: InvitationPreview;
}

function heading({ org, invitedBy, role }: InvitationPreview): { title: string; description: string } {
  const inviter = invitedBy.name === null ? invitedBy.email : `${invitedBy.name} (${invitedBy.email})`;
  return { title: `Join ${org.name}`, description: `${inviter} has invited you as ${AS_ROLE[role]}.` };
}

function Accept({ token, invitation, signedInAs }: Props & { signedInAs: string }): ReactNode {
  const here = usePathname();
  const accept = useChange(() => api.invitations.accept({ body: { token } }), {
    fields: [],
    onDone: (org) => location.assign(paths.collections(org)),
  });
  const signOut = useChange(() => signOutTo(here));
  if (signedInAs !== invitation.email) {
    return (
      <AuthCard {...heading(invitation)} onSubmit={signOut.run}>
        <Notice tone="amber">
          This is for {invitation.email}, and you are signed in as {signedInAs}.
        </Notice>
        <Button type="submit" busy={signOut.busy}>
          Sign out and continue
        </Button>
      </AuthCard>
    );
  }
  return (
    <AuthCard {...heading(invitation)} onSubmit={accept.run} footer={`Signed in as ${signedInAs}`}>
      <Notice>{accept.formError}</Notice>
      <Button type="submit" variant="primary" busy={accept.busy}>
        Accept invitation
      </Button>
    </AuthCard>
  );
}

function Join({ token, invitation }: Props): ReactNode {
  const here = usePathname();
  const [name, setName] = useState('');
  const [password, setPassword] = useState('');
  const join = useChange(
    () => signUp({ email: invitation.email, password, name: orNothing(name), inviteToken: token }),
    {
      fields: ['email', 'name', 'password'],
      onDone: (org) => location.assign(paths.collections(org)),
    },
  );
  return (
    <AuthCard
      {...heading(invitation)}
      onSubmit={join.run}
      footer={
        <>
          Have an account?{' '}
          <Link href={paths.signIn(here)} className="link">
            Sign in to accept
          </Link>
        </>
      }
    >
      <ProviderButtons next={here} />
      <Field label="Email" error={join.errorAt('email')}>
        <Input readOnly autoComplete="username" value={invitation.email} className="bg-canvas text-muted" />
      </Field>
      <Field label="Your name" optional error={join.errorAt('name')}>
        <Input autoComplete="name" autoFocus value={name} onValueChange={setName} />
      </Field>
      <Field label="Password" hint={PASSWORD_HINT} error={join.errorAt('password')}>
        <PasswordInput kind="new" value={password} onValueChange={setPassword} />
      </Field>
      <Notice>{join.formError}</Notice>
      <Button type="submit" variant="primary" busy={join.busy}>
        Create account and join
      </Button>
    </AuthCard>
  );
}
