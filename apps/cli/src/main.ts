#!/usr/bin/env node
import { StartupError } from '@understudy/platform/config';
import { Command } from 'commander';
import { version } from './installation';
import { resetPasswordCommand } from './reset-password/command';
import { startCommand } from './start/command';

process.setSourceMapsEnabled(true);

const program = new Command('understudy')
  .description('A gateway that stands in for the HTTP APIs that apps and AI agents call')
  .version(version)
  .addCommand(startCommand)
  .addCommand(resetPasswordCommand);

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof StartupError ? error.message : error);
  process.exit(1);
}
