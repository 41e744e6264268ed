'use client';

import { useParams, useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useChange } from '@/data/use-change';
import { Button } from '@/ui/button';
import { Field } from '@/ui/field';
import { Link } from '@/ui/link';
import { Notice } from '@/ui/states';
import { AuthCard } from './auth-card';
import { PASSWORD_HINT, PasswordInput } from './password-input';

export function ResetScreen(): ReactNode {
  const { token } = useParams<{ token: string }>();
  const router = useRouter();
  const [password, setPassword] = useState('');
  const reset = useChange(() => api.accounts.confirmReset({ body: { token, password } }), {
    fields: ['password'],
    onDone: () => router.replace('/sign-in?reset'),
  });
  return (
    <AuthCard
      title="Choose a new password"
      description="This signs you out everywhere. If your address was not verified yet, it also ends your API tokens."
      onSubmit={reset.run}
      footer={
        <Link href="/reset" className="link">
          Ask for a new link
        </Link>
      }
    >
      <Field label="New password" hint={PASSWORD_HINT} error={reset.errorAt('password')}>
        <PasswordInput kind="new" value={password} onValueChange={setPassword} />
      </Field>
      <Notice>{reset.formError}</Notice>
      <Button type="submit" variant="primary" busy={reset.busy}>
        Set password
      </Button>
    </AuthCard>
  );
}
