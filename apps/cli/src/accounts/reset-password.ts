import { randomBytes } from 'node:crypto';
import { StartupError, loadConfig } from '@understudy/platform/config';
import { hashPassword } from '@understudy/platform/passwords';
import { Command } from 'commander';
import { connectToInstance } from '../postgres/instance-database';

export const resetPasswordCommand = new Command('reset-password')
  .description('give an account a new password, print it, and end its logins; run it where Understudy runs')
  .argument('<email>', "the account's address")
  .option('--end-tokens', 'also end its API tokens and invitations, as when a stranger made the account')
  .option('--json', 'print {email, password}')
  .action(async (given: string, { json, endTokens = false }: { json?: true; endTokens?: boolean }) => {
    const email = given.trim().toLowerCase();
    const password = randomBytes(12).toString('hex');
    await setPassword(email, await hashPassword(password, loadConfig().passwordCost), endTokens);
    const tokens = endTokens ? 'So have its API tokens.' : 'Its API tokens still work.';
    console.log(
      json
        ? JSON.stringify({ email, password })
        : `The password of ${email} is now ${password}\nIts logins have ended. ${tokens}`,
    );
  });

async function setPassword(email: string, passwordHash: string, endTokens: boolean): Promise<void> {
  const database = await connectToInstance(loadConfig());
  try {
    await database.query('BEGIN');
    // As in a mailed reset, this waits for tokens that are being made. Later ones find that their login has ended.
    if (endTokens) {
      await database.query(
        `SELECT FROM org WHERE id IN (
       SELECT "orgId" FROM membership JOIN account ON account.id = "userId" WHERE email = $1) ORDER BY id FOR UPDATE`,
        [email],
      );
    }
    const { rows } = await database.query<{ id: string }>(
      'UPDATE account SET "passwordHash" = $2 WHERE email = $1 RETURNING id',
      [email, passwordHash],
    );
    const id = rows[0]?.id;
    if (id === undefined) throw new StartupError(`No account has the address ${JSON.stringify(email)}.`);
    await database.query('DELETE FROM login WHERE "userId" = $1', [id]);
    await database.query('DELETE FROM password_reset WHERE "userId" = $1', [id]);
    if (endTokens) {
      await database.query('DELETE FROM api_token WHERE "userId" = $1', [id]);
      await database.query('DELETE FROM invitation WHERE "inviterId" = $1', [id]);
    }
    await database.query('COMMIT');
  } finally {
    await database.end();
  }
}
