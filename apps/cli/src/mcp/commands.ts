import type { Command } from 'commander';

export const mcpCommands: Command[] = [];
