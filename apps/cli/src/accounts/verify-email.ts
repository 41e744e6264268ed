import { StartupError, loadConfig } from '@understudy/platform/config';
import { Command } from 'commander';
import { connectToInstance } from '../postgres/instance-database';

export const verifyEmailCommand = new Command('verify-email')
  .description("vouch that an account belongs to its address's owner; run it where Understudy runs")
  .argument('[email]', "the account's address")
  .option('--all', 'every account that there is now')
  .action(async (given: string | undefined, { all = false }: { all?: boolean }) => {
    if (all === (given !== undefined)) throw new StartupError('Give one address, or --all.');
    const email = given?.trim().toLowerCase();
    const database = await connectToInstance(loadConfig());
    const { rows } = await database
      .query<{ email: string }>(
        'UPDATE account SET "emailVerified" = true WHERE email = coalesce($1, email) RETURNING email',
        [email],
      )
      .finally(() => database.end());
    if (email !== undefined && rows.length === 0) {
      throw new StartupError(`No account has the address ${JSON.stringify(email)}.`);
    }
    for (const row of rows) console.log(`${row.email} is verified.`);
  });
