import { shellWord } from '@/ui/copy';

export const CLIENTS = [
  { value: 'curl', label: 'curl' },
  { value: 'node', label: 'Node' },
  { value: 'python', label: 'Python' },
] as const;
export type ClientName = (typeof CLIENTS)[number]['value'];

type Write = (url: string, headers: Record<string, string>) => string;

const quoted = (headers: Record<string, string>): string =>
  Object.entries(headers)
    .map(([name, value]) => `${JSON.stringify(name)}: ${JSON.stringify(value)}`)
    .join(', ');
const any = (headers: object): boolean => Object.keys(headers).length > 0;

/** A GET of `url`, in each client's words. */
export const SNIPPETS: Record<ClientName, Write> = {
  curl: (url, headers) =>
    [
      `curl ${shellWord(url)}`,
      ...Object.entries(headers).map(([name, value]) => `-H ${shellWord(`${name}: ${value}`)}`),
    ].join(' \\\n  '),
  node: (url, headers) =>
    `const response = await fetch(${JSON.stringify(url)}${any(headers) ? `, {\n  headers: { ${quoted(headers)} },\n}` : ''});`,
  python: (url, headers) =>
    `import requests\n\nresponse = requests.get(${JSON.stringify(url)}${any(headers) ? `,\n    headers={${quoted(headers)}}` : ''})`,
};
