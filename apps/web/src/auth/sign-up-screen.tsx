'use client';

import { type ReactNode, useState } from 'react';
import { useChange } from '@/data/use-change';
import { paths } from '@/shell/paths';
import { Button } from '@/ui/button';
import { Field } from '@/ui/field';
import { Input, orNothing } from '@/ui/input';
import { Link } from '@/ui/link';
import { Notice } from '@/ui/states';
import { AuthCard } from './auth-card';
import { ProviderButtons, useEntrance } from './entrance';
import { PASSWORD_HINT, PasswordInput } from './password-input';
import { signUp } from './session';

const ABOUT = {
  open: 'Mock, slow down and inspect the APIs that your code calls.',
  invite: 'Only the first account is made here. Everyone else joins by the link in an invitation.',
};

export function SignUpScreen(): ReactNode {
  const { signup } = useEntrance();
  const [email, setEmail] = useState('');
  const [password, setPassword] = useState('');
  const [orgName, setOrgName] = useState('');
  const create = useChange(() => signUp({ email, password, orgName: orNothing(orgName) }), {
    fields: ['email', 'password', 'orgName'],
    onDone: (org) => location.assign(paths.collections(org)),
  });
  return (
    <AuthCard
      title="Create your account"
      description={ABOUT[signup]}
      onSubmit={create.run}
      footer={
        <>
          Have an account?{' '}
          <Link href={paths.signIn()} className="link">
            Sign in
          </Link>
        </>
      }
    >
      {signup === 'open' && <ProviderButtons next={null} />}
      <Field label="Email" error={create.errorAt('email')}>
        <Input type="email" autoComplete="username" autoFocus value={email} onValueChange={setEmail} />
      </Field>
      <Field label="Password" hint={PASSWORD_HINT} error={create.errorAt('password')}>
        <PasswordInput kind="new" value={password} onValueChange={setPassword} />
      </Field>
      <Field label="Team or company" optional error={create.errorAt('orgName')}>
        <Input autoComplete="organization" value={orgName} onValueChange={setOrgName} />
      </Field>
      <Notice>{create.formError}</Notice>
      <Button type="submit" variant="primary" busy={create.busy}>
        Create account
      </Button>
    </AuthCard>
  );
}
