import type { ToRulesRequest } from '@understudy/core/api';
import { type ReactNode, useState } from 'react';
import { Checkbox } from '@/ui/checkbox';
import { Field } from '@/ui/field';
import { Input } from '@/ui/input';

type Choices = Pick<
  ToRulesRequest,
  'matching' | 'ignore' | 'pin' | 'redact' | 'keepCookies' | 'includeMocked'
>;

export const USUAL_CHOICES: Choices = { matching: 'exact', includeMocked: false, keepCookies: false };

export function RecordingChoices({
  choices,
  onChange,
}: {
  choices: Choices;
  onChange: (choices: Choices) => void;
}): ReactNode {
  const set = (fields: Choices): void => onChange({ ...choices, ...fields });
  return (
    <>
      <div className="grid grid-cols-3 gap-3">
        <NamesInput
          label="Ignore in requests"
          placeholder="orderRef, $.meta.host"
          hint="Besides times, UUIDs and nonces."
          onDone={(ignore) => set({ ignore })}
        />
        <NamesInput
          label="Pin in requests"
          placeholder="accountId, $.at"
          hint="Even if a time or a UUID."
          onDone={(pin) => set({ pin })}
        />
        <NamesInput
          label="Mask in responses"
          placeholder="email, $.card.number"
          hint="Besides tokens and secrets."
          onDone={(redact) => set({ redact })}
        />
      </div>
      <div className="flex flex-wrap gap-x-6 gap-y-2">
        <Checkbox
          checked={choices.matching === 'exact'}
          onCheckedChange={(isExact) => set({ matching: isExact ? 'exact' : 'loose' })}
        >
          Answer only equal requests
        </Checkbox>
        <Checkbox
          checked={choices.includeMocked ?? false}
          onCheckedChange={(includeMocked) => set({ includeMocked })}
        >
          Include calls that a rule answered
        </Checkbox>
        <Checkbox
          checked={choices.keepCookies ?? false}
          onCheckedChange={(keepCookies) => set({ keepCookies })}
        >
          Keep cookies
        </Checkbox>
      </div>
    </>
  );
}

interface NamesProps {
  label: string;
  placeholder: string;
  hint: string;
  onDone: (names: string[] | undefined) => void;
}

/** Each change reads the whole recording again, so it counts only when the field is left, or on Enter. */
function NamesInput({ label, placeholder, hint, onDone }: NamesProps): ReactNode {
  const [text, setText] = useState('');
  const finish = (): void => onDone(text.match(/(?:\[[^\]]*\]|[^\s,])+/g) ?? undefined);
  return (
    <Field label={label} hint={hint}>
      <Input
        mono
        placeholder={placeholder}
        value={text}
        onValueChange={setText}
        onBlur={finish}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          event.preventDefault();
          finish();
        }}
      />
    </Field>
  );
}
