import dynamic from 'next/dynamic';
import type { ReactNode } from 'react';
import { LoadingState } from '../states';

export { type Language, languageOf } from './language-names';

const loading = (): ReactNode => <LoadingState rows={2} />;

// CodeMirror is loaded when the first of these is shown.
export const CodeEditor = dynamic(() => import('./editor').then((module) => module.Editor), {
  ssr: false,
  loading,
});
export const DiffView = dynamic(() => import('./diff').then((module) => module.Diff), {
  ssr: false,
  loading,
});
