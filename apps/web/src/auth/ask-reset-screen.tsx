'use client';

import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useChange } from '@/data/use-change';
import { paths } from '@/shell/paths';
import { Button } from '@/ui/button';
import { Field } from '@/ui/field';
import { Input } from '@/ui/input';
import { Link } from '@/ui/link';
import { Notice } from '@/ui/states';
import { AuthCard } from './auth-card';

export function AskResetScreen(): ReactNode {
  const [email, setEmail] = useState('');
  const [sent, setSent] = useState(false);
  const ask = useChange(() => api.accounts.requestReset({ body: { email } }), {
    fields: ['email'],
    onDone: () => setSent(true),
  });
  const footer = (
    <Link href={paths.signIn()} className="link">
      Back to signing in
    </Link>
  );
  if (sent) {
    return (
      <AuthCard
        title="Check your mail"
        description={`If ${email} has an account, a link is on its way. It works once, within an hour.`}
        footer={footer}
      />
    );
  }
  return (
    <AuthCard
      title="Reset your password"
      description="We mail you a link that sets a new one."
      onSubmit={ask.run}
      footer={footer}
    >
      <Field label="Email" error={ask.errorAt('email')}>
        <Input type="email" autoComplete="username" autoFocus value={email} onValueChange={setEmail} />
      </Field>
      <Notice>{ask.formError}</Notice>
      <Button type="submit" variant="primary" busy={ask.busy}>
        Send the link
      </Button>
    </AuthCard>
  );
}
