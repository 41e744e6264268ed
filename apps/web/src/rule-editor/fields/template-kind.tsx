import type { TemplateKind } from '@understudy/core';
import type { ReactNode } from 'react';
import { Select } from '@/ui/select';
import type { Part } from '../part';

const KINDS = [
  { value: 'true', label: 'Placeholders', description: 'Such as {{$randomUUID}}' },
  { value: 'handlebars', label: 'Handlebars', description: 'Conditions, loops and WireMock’s helpers' },
  { value: 'false', label: 'Plain text', description: 'Sent as it is written' },
] as const;

export function TemplateKindField({
  part,
  usual,
}: {
  part: Part<TemplateKind>;
  usual: TemplateKind;
}): ReactNode {
  return (
    <Select
      size="sm"
      aria-label="Template"
      className="w-34"
      options={KINDS}
      value={KINDS.find(({ value }) => value === String(part.value ?? usual))?.value}
      onValueChange={(kind) => part.set(kind === 'handlebars' ? kind : kind === 'true')}
    />
  );
}
