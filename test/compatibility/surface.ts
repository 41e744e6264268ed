// What a program can depend on, as one line for each thing. A later release must still give every line.
import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import type { Json } from '../support/api';
import { understudy } from '../support/command';

/** The fields below a JSON Schema, with their types and values. Whether a part has a name of its own makes no difference. */
function fieldsOf(schema: Json, path: string, document: Json, within: string[] = []): string[] {
  const below = (part: Json, suffix = '', refs = within) => fieldsOf(part, path + suffix, document, refs);
  if (typeof schema !== 'object') return [];
  if (schema.$ref) {
    const target = schema.$ref
      .split('/')
      .slice(1)
      .reduce((part, name) => part[name], document);
    return within.includes(schema.$ref) ? [] : below(target, '', [...within, schema.$ref]);
  }
  const values = schema.enum ?? ('const' in schema ? [schema.const] : []);
  return [
    path,
    ...[schema.type ?? []].flat().map((type) => `${path}: ${type}`),
    ...values.map((value) => `${path} = ${JSON.stringify(value)}`),
    ...[schema.anyOf, schema.oneOf, schema.allOf].flatMap((parts = []) =>
      parts.flatMap((part) => below(part)),
    ),
    ...Object.entries(schema.properties ?? {}).flatMap(([name, part]) => below(part, `.${name}`)),
    ...below(schema.additionalProperties, '.*'),
    ...below(schema.items, '[]'),
  ];
}

/** Every route of an OpenAPI document, with its parameters and the fields of its request and its responses. */
export function routesAndFields(document: Json): Set<string> {
  const contentOf = ({ content = {} } = {}, path: string) =>
    Object.entries<Json>(content).flatMap(([type, { schema }]) =>
      fieldsOf(schema, `${path} ${type} `, document),
    );
  const lines = Object.entries<Json>(document.paths).flatMap(([path, operations]) =>
    Object.entries<Json>(operations).flatMap(([method, { parameters = [], requestBody, responses }]) => {
      const route = `${method.toUpperCase()} ${path}`;
      return [
        route,
        ...parameters.flatMap((each) => fieldsOf(each.schema, `${route} ${each.in} ${each.name}`, document)),
        ...contentOf(requestBody, `${route} request`),
        ...Object.entries<Json>(responses)
          .filter(([status]) => status.startsWith('2'))
          .flatMap(([status, response]) => [
            `${route} ${status}`,
            ...contentOf(response, `${route} ${status}`),
          ]),
      ];
    }),
  );
  const codes = fieldsOf(document.components.schemas.Error, 'error', document);
  return new Set([...lines, ...codes]);
}

/** The commands, flags, MCP tools, exports, events and variables of the built checkout in `root`. */
export async function namesIn(root: string, apiUrl: string): Promise<string[]> {
  const cli = resolve(root, 'dist/cli.js');
  const found = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, name]) => name);
  const help = async (...args: string[]) =>
    (await understudy([...args, '--help'], {}, { program: [process.execPath, cli] })).output;

  const names = [];
  for (const command of found((await help()).split('Commands:')[1], /^ {2}(?!help)([a-z-]+)/gm)) {
    const flags = found(await help(command), /^ {2}(-\w, --[\w-]+|--[\w-]+)/gm).flatMap((both) =>
      both.split(', '),
    );
    names.push(`command ${command}`, ...flags.map((flag) => `command ${command} ${flag}`));
  }

  const mcp = new Client({ name: 'surface', version: '1' });
  const env = { UNDERSTUDY_URL: apiUrl, UNDERSTUDY_TOKEN: 'unused' };
  await mcp.connect(new StdioClientTransport({ command: process.execPath, args: [cli, 'mcp'], env }));
  for (const { name, inputSchema } of (await mcp.listTools().finally(() => mcp.close())).tools) {
    names.push(
      `tool ${name}`,
      ...Object.keys(inputSchema.properties ?? {}).map((input) => `tool ${name} ${input}`),
    );
  }

  names.push(...Object.keys(createRequire(cli)('./client.cjs')).map((name) => `export ${name}`));
  const events = readFileSync(join(root, 'packages/core/src/api/events.ts'), 'utf8');
  names.push(...found(events, /^ {2}'([\w:-]+)':/gm).map((name) => `event ${name}`));
  const bundles = readdirSync(join(root, 'dist')).filter((file) => /\.c?js$/.test(file));
  // A bundle's long texts are continued on the next line.
  const code = bundles
    .map((file) => readFileSync(join(root, 'dist', file), 'utf8').replaceAll('\\\n', ''))
    .join();
  names.push(...found(code, /\b(UNDERSTUDY_[A-Z_]*[A-Z])\b/g).map((name) => `variable ${name}`));
  return [...new Set(names)].sort();
}
