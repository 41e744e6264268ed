import { type ComponentProps, type ReactNode, useMemo } from 'react';
import { Editor } from '@/ui/code/editor';
import { type Vocabulary, placeholderSupport } from './completion';

export function TemplateEditor({
  pathNames,
  variables,
  hasResponse,
  ...props
}: ComponentProps<typeof Editor> & Vocabulary): ReactNode {
  const extensions = useMemo(
    () => placeholderSupport({ pathNames, variables, hasResponse }),
    [pathNames, variables, hasResponse],
  );
  return <Editor {...props} extensions={extensions} />;
}
