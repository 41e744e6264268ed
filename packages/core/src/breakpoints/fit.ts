import type { Problem } from '../errors';
import type { Phase } from './compile-breakpoint';
import { bytesOf } from './echoes';
import type { Resolution } from './schema';

const PARTS = ['request', 'response', 'mock'] as const;

/** What a resolution of the right form asks for that cannot be done to a hit in this phase. */
export function checkResolution(
  { action, modifications = {} }: Resolution,
  phase: Phase,
  maxBodyBytes: number,
): Problem[] {
  const fitting = { continue: phase, mock: 'mock', abort: undefined }[action];
  const problems: Problem[] = [];
  const refuse = (path: string, message: string): number =>
    problems.push({ path: `modifications.${path}`, message });

  for (const part of PARTS) {
    const changes = modifications[part];
    if (!changes) continue;
    if (part !== fitting) {
      const takes = fitting ? `only modifications.${fitting}` : 'no modifications';
      refuse(part, `In the ${phase} phase, "${action}" takes ${takes}.`);
    } else if (changes.body !== undefined && changes.bodyBase64 !== undefined) {
      refuse(`${part}.bodyBase64`, 'Give either body or bodyBase64.');
    } else if ((bytesOf(changes)?.length ?? 0) > maxBodyBytes) {
      refuse(`${part}.body`, `A body holds at most ${maxBodyBytes} bytes (UNDERSTUDY_MAX_BODY_BYTES).`);
    }
  }
  if (modifications.request?.method === 'CONNECT') {
    refuse('request.method', 'A request cannot be turned into a tunnel. Choose another method.');
  }
  return problems;
}
