import { Eye, EyeOff } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { IconButton } from '@/ui/button';
import { Input } from '@/ui/input';

export const PASSWORD_HINT = 'At least 8 characters.';

interface Props {
  kind: 'current' | 'new';
  value: string;
  onValueChange: (value: string) => void;
}

/** It can be shown, which spares typing it twice. */
export function PasswordInput({ kind, ...props }: Props): ReactNode {
  const [shown, setShown] = useState(false);
  return (
    <div className="relative">
      <Input
        type={shown ? 'text' : 'password'}
        autoComplete={`${kind}-password`}
        className="pr-9"
        {...props}
      />
      <IconButton
        icon={shown ? EyeOff : Eye}
        label={shown ? 'Hide' : 'Show'}
        size="xs"
        className="absolute top-1 right-1"
        onClick={() => setShown(!shown)}
      />
    </div>
  );
}
