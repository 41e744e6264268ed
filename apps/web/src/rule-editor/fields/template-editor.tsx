import { type ComponentProps, type ReactNode, useMemo } from 'react';
import { Editor } from '@/ui/code/editor';
import { type Vocabulary, placeholderSupport } from './completion';

export function TemplateEditor({
  pathNames,
  variables,
  hasResponse,
  isHandlebars,
  ...props
}: ComponentProps<typeof Editor> & Vocabulary): ReactNode {
  const extensions = useMemo(
    () => placeholderSupport({ pathNames, variables, hasResponse, isHandlebars }),
    [pathNames, variables, hasResponse, isHandlebars],
  );
  return <Editor {...props} extensions={extensions} />;
}
