import type { ReactNode } from 'react';
import { useCollection } from '@/data/scope';
import type { Trial } from '@/rule-editor/trial/sample';
import { Snippet, shellWord } from '@/ui/copy';

/** The command that makes this call through the gateway. */
export function CurlSnippet({
  trial: { method, path, headers, body, session },
}: {
  trial: Trial;
}): ReactNode {
  const { url, proxyUrl, settings } = useCollection().collection;
  const command = (key: string): string => {
    const lines = [
      ...headers.map(({ name, value }) => (value === '' ? `${name};` : `${name}: ${value}`)),
      ...(session === undefined ? [] : [`X-Understudy-Session: ${session}`]),
      ...(settings.requireKey ? [`X-Understudy-Key: ${key}`] : []),
    ];
    const verb = method === 'HEAD' ? ['-I'] : method === (body ? 'POST' : 'GET') ? [] : ['-X', method];
    const words = [
      'curl',
      /[[\]{}]/.test(url + path) ? '-ig' : '-i',
      // An upgrade exists only in HTTP/1.1, and its frames are to be printed as they come.
      ...(headers.some(({ name }) => name.toLowerCase() === 'upgrade') ? ['--http1.1', '-N'] : []),
      ...verb,
      url + path,
      ...lines.flatMap((line) => ['-H', line]),
      ...(body ? ['--data-raw', body] : []),
    ];
    return words.map(shellWord).join(' ');
  };
  const key = proxyUrl === undefined ? '' : decodeURIComponent(new URL(proxyUrl).password);
  return <Snippet label="the curl command" text={command(key)} shown={command('••••••••')} />;
}
