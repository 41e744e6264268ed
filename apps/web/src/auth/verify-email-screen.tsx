'use client';

import { useParams, useSearchParams } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useChange } from '@/data/use-change';
import { localPath } from '@/shell/paths';
import { Button } from '@/ui/button';
import { Field } from '@/ui/field';
import { Link } from '@/ui/link';
import { Notice } from '@/ui/states';
import { AuthCard } from './auth-card';
import { PasswordInput } from './password-input';
import { signInWithPassword } from './session';

const FROM_MAIL = 'Enter the password that you signed up with, to show that the account is yours too.';
const FROM_PROVIDER =
  'Your address has an account with a password. Enter that once, and from then on your provider signs you in.';

export function VerifyEmailScreen(): ReactNode {
  const { token } = useParams<{ token: string }>();
  const query = useSearchParams();
  const [password, setPassword] = useState('');
  const verify = useChange(
    async () => {
      const { email } = await api.accounts.confirmVerification({ body: { token, password } });
      await signInWithPassword(email, password);
    },
    { fields: ['password'], onDone: () => location.assign(localPath(query.get('next'))) },
  );
  return (
    <AuthCard
      title="Verify your address"
      description={query.get('from') === 'provider' ? FROM_PROVIDER : FROM_MAIL}
      onSubmit={verify.run}
      footer={
        <>
          Never had a password, or forgot it?{' '}
          <Link href="/reset" className="link">
            Reset it
          </Link>
        </>
      }
    >
      <Field label="Password" error={verify.errorAt('password')}>
        <PasswordInput kind="current" value={password} onValueChange={setPassword} />
      </Field>
      <Notice>{verify.formError}</Notice>
      <Button type="submit" variant="primary" busy={verify.busy}>
        Verify and sign in
      </Button>
    </AuthCard>
  );
}
