import type { Command } from 'commander';

export const syncCommands: Command[] = [];
