#!/usr/bin/env node
import { StartupError } from '@understudy/platform/config';
import { Command } from 'commander';
import { resetPasswordCommand } from './accounts/reset-password';
import { verifyEmailCommand } from './accounts/verify-email';
import { backupCommands } from './backup/commands';
import { bindCommand } from './bind/command';
import { importCommands } from './import/commands';
import { version } from './installation';
import { loginCommands } from './login/commands';
import { mcpCommands } from './mcp/commands';
import { CommandError, FAILED, describeFailure } from './remote';
import { runCommand } from './run/command';
import { startCommand } from './start/command';
import { syncCommands } from './sync/commands';
import { tailCommand } from './tail/command';
import { temporaryCommand } from './temporary/command';
import { execCommand } from './temporary/exec';
import { recordCommand } from './record/command';

process.setSourceMapsEnabled(true);

const program = new Command('understudy')
  .description('A gateway that stands in for the HTTP APIs that apps and AI agents call')
  .version(version)
  .enablePositionalOptions()
  .addCommand(startCommand)
  .addCommand(temporaryCommand, { hidden: true });
for (const command of [
  execCommand,
  ...loginCommands,
  runCommand,
  recordCommand,
  bindCommand,
  tailCommand,
  ...importCommands,
  ...syncCommands,
  ...mcpCommands,
  ...backupCommands,
  resetPasswordCommand,
  verifyEmailCommand,
]) {
  program.addCommand(command);
}
// Commander's own code for a mistyped line is 1, which CI would take for an answer such as "they differ".
for (const command of [program, ...program.commands.filter((command) => command !== startCommand)]) {
  command.exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : FAILED));
}

program.parseAsync().catch((error: unknown) => {
  const startup = error instanceof StartupError;
  console.error(startup ? error.message : (describeFailure(error) ?? error));
  process.exit(startup ? 1 : error instanceof CommandError ? error.exitCode : FAILED);
});
