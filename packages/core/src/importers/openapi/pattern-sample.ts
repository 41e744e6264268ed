// The sampler's own reading of a pattern takes `[^/]` for `/`, and never checks its result.
import { fromJavaRegex } from '../../match/java-regex';
import { compileRegex } from '../../match/regex';
import { Mistake } from '../../rules/site';

const MAX_PATTERN_LENGTH = 1000;
const CHARACTERS = `a1A_-. /:@+=,;!?#$%&*()[]{}<>|~^'"\\bcdefghijklmnopqrstuvwxyzBCDEFGHIJKLMNOPQRSTUVWXYZ234567890é`;
const ATOM = /\\[pP]\{\w+\}|\\x\{\w+\}|\\x..|\\.|\[\^?\]?(?:\\.|\[:\w+:\]|[^\]\\])*\]|./sy;
const QUANTIFIER = /(?:([*+?])|\{(\d+)(,\d*)?\})\??/y;

/** Text that fits the pattern and the lengths. Undefined if none was found. */
export function sampleOfPattern(written: string, minLength: number, maxLength: number): string | undefined {
  if (written.length > MAX_PATTERN_LENGTH) return undefined;
  const pattern = fromJavaRegex(written);
  try {
    // This also bounds its counts, and so the sample's length.
    const regex = compileRegex({ regex: pattern });
    const shortest = new Writer(pattern, 0).alternatives();
    const sample = new Writer(
      pattern,
      Math.max(minLength, Math.min(1, maxLength)) - shortest.length,
    ).alternatives();
    return sample.length >= minLength && sample.length <= maxLength && regex.test(sample)
      ? sample
      : undefined;
  } catch (error) {
    if (error instanceof Mistake) return undefined;
    throw error;
  }
}

class Writer {
  private at = 0;

  constructor(
    private readonly pattern: string,
    /** How many characters are still to be added, by the first repetitions that can take them. */
    private wanting: number,
  ) {}

  /** Reads all, and writes the first. */
  alternatives(): string {
    const first = this.sequence();
    const { wanting } = this;
    while (this.read(/\|/y)) this.sequence();
    this.wanting = wanting;
    return first;
  }

  private sequence(): string {
    let text = '';
    while (/[^|)]/.test(this.pattern.charAt(this.at))) {
      const atom = this.atom();
      const [, sign, count = '1', range] = this.read(QUANTIFIER) ?? [];
      const least = sign ? Number(sign === '+') : Number(count);
      const most = sign
        ? sign === '?'
          ? 1
          : Infinity
        : range === undefined
          ? least
          : Number(range.slice(1) || Infinity);
      const more =
        atom === '' ? 0 : Math.max(0, Math.min(most - least, Math.ceil(this.wanting / atom.length)));
      this.wanting -= more * atom.length;
      text += atom.repeat(least + more);
    }
    return text;
  }

  private atom(): string {
    if (this.read(/\((\?(P?<\w+>|[a-zU-]*:?))?/y)) {
      const text = this.alternatives();
      this.at++;
      return text;
    }
    const [atom = ''] = this.read(ATOM) ?? [];
    if (/^([$^]|\\[bBAz])$/.test(atom)) return '';
    if (/^[^.]$|^\\\W$/s.test(atom)) return atom.slice(-1);
    const regex = compileRegex({ regex: atom });
    return Array.from(CHARACTERS).find((char) => regex.matches(char)) ?? '';
  }

  private read(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.pattern) ?? undefined;
    if (found) this.at = pattern.lastIndex;
    return found;
  }
}
