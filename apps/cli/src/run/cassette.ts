import { UnmatchedCallsError } from '@understudy/client/unmatched';
import { Cassette, CassetteError } from '@understudy/client/cassette';
import { type RecordingFlags, describeRemarks, recordingOptionsOf } from '../record/options';
import { CommandError, type RemoteCollection, printable } from '../remote';
import { counted } from '../sync/print-report';

function asCommandError(error: unknown): never {
  throw error instanceof CassetteError ? new CommandError(error.message) : error;
}

export function openCassette(path: string): Promise<Cassette> {
  return Cassette.open(path).catch(asCommandError);
}

/** Writes a recording, or checks a replay. Gives the exit code: the program's own, unless it passed over a miss. */
export async function closeCassette(
  remote: RemoteCollection,
  cassette: Cassette,
  { session, exitCode, flags }: { session: string; exitCode: number; flags: RecordingFlags },
): Promise<number> {
  if (!cassette.isRecording) {
    const { unmatched } = await remote.api.sessions.get({ ...remote.at, name: session });
    if (unmatched.count === 0) return exitCode;
    console.error(new UnmatchedCallsError(unmatched).message.split('\n').map(printable).join('\n'));
    console.error(
      `If the calls have changed on purpose, or to apply --ignore, delete ${cassette.path} and record it again.`,
    );
    return exitCode || 1;
  }
  if (exitCode !== 0) {
    console.error(`The program failed, so ${cassette.path} was not written.`);
    return exitCode;
  }
  const {
    cassette: written,
    notes,
    skipped,
  } = await cassette.write(remote, session, recordingOptionsOf(flags)).catch(asCommandError);
  const remarks = [...describeRemarks('-', notes), ...describeRemarks('!', skipped)];
  console.error(
    [...remarks, `Wrote ${counted(written.rules.length, 'recording')} to ${cassette.path}.`].join('\n'),
  );
  return 0;
}
