import { type ReactNode, useEffect, useState } from 'react';
import { Button } from './button';
import { Dialog } from './dialog';
import { Field } from './field';
import { Input } from './input';

interface Question {
  title: string;
  description: ReactNode;
  /** The button's words: what will happen, and never "OK". */
  action: string;
  cancel?: string;
  danger?: boolean;
  /** For what cannot be undone: the text to type first. */
  typeToConfirm?: string;
}

type Asked = Question & { answer: (yes: boolean) => void };

let show: ((asked: Asked) => void) | undefined;

export function confirm(question: Question): Promise<boolean> {
  return new Promise((answer) => show?.({ ...question, answer }));
}

/** Rendered once, for `confirm`. */
export function ConfirmHost(): ReactNode {
  const [asked, setAsked] = useState<Asked>();
  useEffect(() => {
    show = setAsked;
  }, []);
  const answer = (yes: boolean): void => {
    setAsked(undefined);
    asked?.answer(yes);
  };
  return asked && <Confirmation {...asked} answer={answer} />;
}

function Confirmation({
  title,
  description,
  action,
  cancel = 'Cancel',
  danger,
  typeToConfirm,
  answer,
}: Asked): ReactNode {
  const [typed, setTyped] = useState('');
  return (
    <Dialog
      role="alertdialog"
      width="sm"
      title={title}
      description={description}
      onClose={() => answer(false)}
      onSubmit={() => answer(true)}
      footer={
        <>
          <Button onClick={() => answer(false)}>{cancel}</Button>
          <Button
            type="submit"
            variant={danger ? 'danger' : 'primary'}
            disabled={typed.trim() !== (typeToConfirm ?? '')}
          >
            {action}
          </Button>
        </>
      }
    >
      {typeToConfirm !== undefined && (
        <Field label={`Type “${typeToConfirm}” to confirm`}>
          <Input mono value={typed} onValueChange={setTyped} />
        </Field>
      )}
    </Dialog>
  );
}
