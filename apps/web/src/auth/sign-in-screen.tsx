'use client';

import { useSearchParams } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { useChange } from '@/data/use-change';
import { localPath } from '@/shell/paths';
import { Button } from '@/ui/button';
import { Field } from '@/ui/field';
import { Input } from '@/ui/input';
import { Link } from '@/ui/link';
import { Notice } from '@/ui/states';
import { AuthCard } from './auth-card';
import { ProviderButtons, useEntrance } from './entrance';
import { PasswordInput } from './password-input';
import { signInWithPassword } from './session';

/** The address holds a code and never the words, which anyone could then put on this page. */
const PROVIDER_FAILURES = new Map([
  ['unverified', 'That provider has not verified your email address. Verify it there, or use a password.'],
  ['uninvited', 'There is no account for that address, and signing up here needs an invitation.'],
]);
const OTHER_FAILURE = 'Signing in with that provider did not work. Try again, or use a password.';

export function SignInScreen(): ReactNode {
  const query = useSearchParams();
  const next = query.get('next');
  const failure = query.get('error');
  const { signup } = useEntrance();
  const [email, setEmail] = useState('');
  const [password, setPassword] = useState('');
  const signIn = useChange(() => signInWithPassword(email, password), {
    fields: [],
    onDone: () => location.assign(localPath(next)),
  });
  return (
    <AuthCard
      title="Sign in"
      onSubmit={signIn.run}
      footer={
        <>
          {signup === 'open' ? 'New here?' : 'Setting up this instance?'}{' '}
          <Link href="/sign-up" className="link">
            Create an account
          </Link>
        </>
      }
    >
      <Notice tone="green">{query.has('reset') && 'Your password is changed. Sign in with it.'}</Notice>
      <ProviderButtons next={next} />
      <Field label="Email">
        <Input type="email" autoComplete="username" autoFocus value={email} onValueChange={setEmail} />
      </Field>
      <Field
        label="Password"
        hint={
          <Link href="/reset" className="link">
            Forgot your password?
          </Link>
        }
      >
        <PasswordInput kind="current" value={password} onValueChange={setPassword} />
      </Field>
      <Notice>
        {signIn.formError ?? (failure !== null && (PROVIDER_FAILURES.get(failure) ?? OTHER_FAILURE))}
      </Notice>
      <Button type="submit" variant="primary" busy={signIn.busy}>
        Sign in
      </Button>
    </AuthCard>
  );
}
