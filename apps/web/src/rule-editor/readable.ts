import { isJson } from '@understudy/core';
import { prettyJson } from '@/ui/pretty-json';

/** JSON for comparing by eye: each line of a text, such as a body, gets a line of its own. */
export function readable(value: unknown): string {
  return prettyJson(value)
    .split('\n')
    .map((line) => {
      const [, indent = '', name = '', quoted, comma = ''] = /^( *)("[\w-]+": )?(".*")(,?)$/.exec(line) ?? [];
      const text: unknown = quoted?.includes('\\n') && isJson(quoted) ? JSON.parse(quoted) : undefined;
      if (typeof text !== 'string' || !text.includes('\n')) return line;
      return `${indent}${name}\`\n${text.replace(/^/gm, `${indent}  `)}\n${indent}\`${comma}`;
    })
    .join('\n');
}
