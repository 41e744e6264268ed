import type { Rule } from '@understudy/core/api';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useCollection } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { ImportButton } from '@/import/import-button';
import { METHOD_OPTIONS } from '@/rule-editor/fields/method';
import { sampleFor } from '@/rule-editor/trial/sample';
import { Button } from '@/ui/button';
import { Field } from '@/ui/field';
import { Form } from '@/ui/form';
import { Input, Textarea } from '@/ui/input';
import { LinkButton } from '@/ui/link';
import { Select } from '@/ui/select';
import { Notice } from '@/ui/states';
import { CurlSnippet } from './curl-snippet';
import { editList, withRule } from './rule-cache';
import { useOpenRule } from './use-open-rule';

const BODY = `{
  "id": "{{$randomUUID}}",
  "message": "Hello from Understudy",
  "at": "{{$isoTimestamp}}"
}`;

/** Takes a collection that has no rules to a mock that works, and then shows how to call it. */
export function FirstMock({ rules }: { rules: Rule[] }): ReactNode {
  const [madeId, setMadeId] = useState<string>();
  if (rules.length === 0) return <Making onDone={setMadeId} />;
  const [only] = rules;
  return rules.length === 1 && only && only.id === madeId && <Made rule={only} />;
}

function Card({ title, about, children }: { title: string; about: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title} className="mx-auto my-12 flex w-full max-w-xl flex-col gap-4 px-6">
      <div>
        <h2 className="text-lg font-semibold">{title}</h2>
        <p className="mt-1 text-muted">{about}</p>
      </div>
      {children}
    </section>
  );
}

function Making({ onDone }: { onDone: (id: string) => void }): ReactNode {
  const { at } = useCollection();
  const [method, setMethod] = useState('GET');
  const [path, setPath] = useState('/hello');
  const [body, setBody] = useState(BODY);
  const create = useChange(
    () => api.rules.create({ ...at, body: { match: { method, path }, action: 'mock', config: { body } } }),
    {
      fields: ['match.path', 'config.body'],
      onDone(rule) {
        onDone(rule.id);
        editList(at, withRule(rule));
      },
    },
  );
  return (
    <Card title="Mock your first call" about="Say what to answer. It is live as soon as you create it.">
      <Form onSubmit={create.run} className="flex flex-col gap-4">
        <div className="grid grid-cols-[7rem_1fr] items-start gap-2">
          <Field label="Method">
            <Select options={METHOD_OPTIONS} value={method} onValueChange={setMethod} />
          </Field>
          <Field label="Path" error={create.errorAt('match.path')}>
            <Input mono value={path} onValueChange={setPath} />
          </Field>
        </div>
        <Field label="Response body" error={create.errorAt('config.body')}>
          <Textarea mono rows={5} value={body} onValueChange={setBody} />
        </Field>
        <Notice>{create.formError}</Notice>
        <Button type="submit" variant="primary" busy={create.busy} className="self-start">
          Create mock
        </Button>
      </Form>
      <div className="mt-2 flex items-center justify-between gap-4 border-t pt-4">
        <p className="text-muted">Or start from an OpenAPI, HAR, Postman or WireMock file.</p>
        <ImportButton size="sm" />
      </div>
    </Card>
  );
}

function Made({ rule }: { rule: Rule }): ReactNode {
  const { href } = useCollection();
  const { open } = useOpenRule();
  return (
    <Card title="Your mock is live" about="Call it from a terminal, or point your code at the same URL.">
      <CurlSnippet trial={sampleFor(rule.match, rule.action, rule.config)} />
      <div className="flex gap-2">
        <LinkButton href={href('traffic')}>Watch the traffic</LinkButton>
        <Button onClick={() => open(rule.id)}>Add latency or webhooks</Button>
      </div>
    </Card>
  );
}
