'use client';

import { useSearchParams } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { useChange } from '@/data/use-change';
import { localPath } from '@/shell/paths';
import { Button } from '@/ui/button';
import { Field } from '@/ui/field';
import { Input } from '@/ui/input';
import { Notice } from '@/ui/states';
import { AuthCard } from './auth-card';
import { signInWithPassword } from './session';

export function SignInScreen(): ReactNode {
  const next = useSearchParams().get('next');
  const [email, setEmail] = useState('');
  const [password, setPassword] = useState('');
  const signIn = useChange(() => signInWithPassword(email, password), {
    fields: [],
    onDone: () => location.assign(localPath(next)),
  });
  return (
    <AuthCard title="Sign in" onSubmit={signIn.run}>
      <Field label="Email">
        <Input type="email" autoComplete="username" autoFocus value={email} onValueChange={setEmail} />
      </Field>
      <Field label="Password">
        <Input type="password" autoComplete="current-password" value={password} onValueChange={setPassword} />
      </Field>
      <Notice>{signIn.formError}</Notice>
      <Button type="submit" variant="primary" busy={signIn.busy}>
        Sign in
      </Button>
    </AuthCard>
  );
}
