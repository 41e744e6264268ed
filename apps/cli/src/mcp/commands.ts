import { Command } from 'commander';

export const mcpCommands: Command[] = [
  new Command('mcp')
    .description('serve rules, traffic and sessions to an AI agent, over the Model Context Protocol on stdio')
    .action(async () => {
      const { serve } = await import('./server');
      await serve();
    }),
];
