import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import type { CallToolResult, ToolAnnotations } from '@modelcontextprotocol/sdk/types.js';
import { ApiError } from '@understudy/client';
import { pageQuerySchema } from '@understudy/core/api';
import { z } from 'zod';
import { describeFailure } from '../remote';
import { bounded, boundedJson } from './output';

export type Tool = (server: McpServer) => void;

interface Definition<Input extends z.ZodObject> {
  title: string;
  description: string;
  effect: keyof typeof EFFECTS;
  input: Input;
  run(input: z.output<Input>): unknown;
}

const EFFECTS = {
  reads: { readOnlyHint: true },
  adds: { readOnlyHint: false, destructiveHint: false },
  overwrites: { readOnlyHint: false, destructiveHint: true },
} satisfies Record<string, ToolAnnotations>;

export const collectionField = z.string().describe('Its subdomain or id, from list_collections');

export const pageFields = {
  limit: z.int().min(1).max(50).default(20),
  cursor: pageQuerySchema.shape.cursor,
};

/** Each call connects afresh, so Understudy may be started, or a login made, while the server runs. */
export function tool<Input extends z.ZodObject>(name: string, definition: Definition<Input>): Tool;
export function tool(name: string, definition: Definition<z.ZodObject>): Tool {
  const { title, description, effect, input: inputSchema } = definition;
  const annotations = { ...EFFECTS[effect], openWorldHint: false };
  const answer = async (input: Record<string, unknown>): Promise<CallToolResult> => {
    try {
      // As text, and not as structured content, whose numbers a client would round.
      return { content: [{ type: 'text', text: boundedJson(await definition.run(input)) }] };
    } catch (error) {
      const reason = describeFailure(error);
      if (reason === undefined) throw error;
      const text = bounded(error instanceof ApiError ? `${error.code}: ${reason}` : reason);
      return { content: [{ type: 'text', text }], isError: true };
    }
  };
  return (server) => void server.registerTool(name, { title, description, annotations, inputSchema }, answer);
}
