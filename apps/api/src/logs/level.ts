import type { LogLine } from '@understudy/core/api';

type Level = LogLine['level'];

/** pino and bunyan write levels as numbers. */
const IN_JSON = /"(?:level|severity|levelname)"\s*:\s*(?:"(\w+)"|(\d)0\b)/i;
const IN_TEXT =
  /\b(trace|debug|info|notice|warn(?:ing)?|err(?:or)?|fatal|critical|panic|traceback)\b|\w(Error|Exception|Warning):/i;
/** Further on, such a word is more likely part of the message. */
const PREFIX_LENGTH = 80;

export function levelOf(line: string): Level {
  const [, name, tens] = IN_JSON.exec(line) ?? [];
  if (tens !== undefined)
    return levelNamed(['debug', 'debug', 'debug', 'info', 'warn'][Number(tens)] ?? 'error');
  const [, word, suffix] = IN_TEXT.exec(line.slice(0, PREFIX_LENGTH)) ?? [];
  return levelNamed(name ?? word ?? suffix ?? '');
}

function levelNamed(word: string): Level {
  if (/^(err|exception|fatal|critical|panic|traceback)/i.test(word)) return 'error';
  if (/^warn/i.test(word)) return 'warn';
  return /^(info|notice)/i.test(word) ? 'info' : null;
}
