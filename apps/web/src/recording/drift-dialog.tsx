import { headerMapOf } from '@understudy/core';
import type { DriftReport } from '@understudy/core/api';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useCollection } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { Button } from '@/ui/button';
import { Checkbox } from '@/ui/checkbox';
import { Dialog } from '@/ui/dialog';
import { Field } from '@/ui/field';
import { Input } from '@/ui/input';
import { KeyValueEditor, type Pair } from '@/ui/key-value-editor';
import { Notice } from '@/ui/states';
import { DriftFindings } from './drift-findings';

const OTHER_METHODS = ['POST', 'PUT', 'PATCH', 'DELETE'];

export function DriftDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { at, collection } = useCollection();
  const [pairs, setPairs] = useState<Pair[]>([]);
  const [methods, setMethods] = useState<string[]>([]);
  const [hosts, setHosts] = useState('');
  const [report, setReport] = useState<DriftReport>();
  const given = pairs.filter(({ name, value }) => name !== '' || value !== '');
  const pathOf = ({ name }: Pair): string => `headers.${name.trim().toLowerCase()}`;
  const check = useChange(
    () => {
      const headers = headerMapOf(given.flatMap(({ name, value }) => [name.trim(), value]));
      return api.recordings.drift({
        ...at,
        body: { headers, methods, hosts: hosts.split(/[\s,]+/).filter(Boolean) },
      });
    },
    { fields: [...given.map(pathOf), 'hosts'], onDone: setReport },
  );

  const footer = report ? (
    <>
      <Button key="back" onClick={() => setReport(undefined)}>
        Back
      </Button>
      <Button key="done" variant="primary" onClick={onClose}>
        Done
      </Button>
    </>
  ) : (
    <>
      <Button key="cancel" onClick={onClose}>
        Cancel
      </Button>
      <Button key="check" type="submit" variant="primary" busy={check.busy}>
        Send and compare
      </Button>
    </>
  );
  return (
    <Dialog
      title="Check for drift"
      description={`Sends each mock's latest captured GET to ${collection.targetUrl ?? 'the real API'}, and compares the status and the shape of the JSON.`}
      width="lg"
      onClose={onClose}
      onSubmit={() => !report && check.run()}
      footer={footer}
    >
      {report ? (
        <DriftFindings report={report} />
      ) : (
        <>
          <Field
            label="Headers to send"
            optional
            hint="Captured credentials are masked, so give them again. They are not stored."
          >
            <KeyValueEditor
              noun="header"
              pairs={pairs}
              onChange={setPairs}
              errorOf={(pair) => check.errorAt(pathOf(pair))}
              namePlaceholder={pairs.length === 0 ? 'Authorization' : undefined}
              valuePlaceholder={pairs.length === 0 ? 'Bearer …' : undefined}
            />
          </Field>
          <fieldset>
            <legend className="mb-1.5 text-sm font-medium">Also send</legend>
            <div className="flex gap-5 font-mono text-sm">
              {OTHER_METHODS.map((method) => (
                <Checkbox
                  key={method}
                  checked={methods.includes(method)}
                  onCheckedChange={(on) =>
                    setMethods(on ? [...methods, method] : methods.filter((each) => each !== method))
                  }
                >
                  {method}
                </Checkbox>
              ))}
            </div>
          </fieldset>
          <Notice tone="amber">
            {methods.length > 0 &&
              `The real API will act on each ${methods.join(' and ')} that is sent again.`}
          </Notice>
          <Field
            label="Other hosts"
            optional
            hint="For requests that came by the forward proxy. These hosts get the headers above too."
            error={check.errorAt('hosts')}
          >
            <Input mono value={hosts} onValueChange={setHosts} placeholder="api.example.com" />
          </Field>
          <Notice>{check.formError}</Notice>
        </>
      )}
    </Dialog>
  );
}
