/** Gives a number from 0 up to, but not including, 1. */
export type Random = () => number;

/** Both ends included. */
export function randomInt(random: Random, min: number, max: number): number {
  return min + Math.floor(random() * (max - min + 1));
}

export function randomText(random: Random, alphabet: string, length: number): string {
  return Array.from({ length }, () => alphabet.charAt(random() * alphabet.length)).join('');
}

export const HEX_DIGITS = '0123456789abcdef';
export const ALPHANUMERICS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

export function randomUuid(random: Random): string {
  const hex = (length: number): string => randomText(random, HEX_DIGITS, length);
  return `${hex(8)}-${hex(4)}-4${hex(3)}-${randomText(random, '89ab', 1)}${hex(3)}-${hex(12)}`;
}

/**
 * The same text always gives the same numbers, in every release: users replay failures by it. The text is hashed
 * into the four words of an sfc32 generator.
 */
export function seededRandom(seed: string): Random {
  const hash = (multiplier: number): number => {
    let word = multiplier;
    for (let at = 0; at < seed.length; at++) {
      word = Math.imul(word ^ seed.charCodeAt(at), multiplier);
      word ^= word >>> 15;
    }
    return word;
  };
  let [a, b, c, counter] = [hash(0x85ebca6b), hash(0xc2b2ae35), hash(0x27d4eb2f), hash(0x9e3779b1)];
  const next = (): number => {
    const output = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + output) | 0;
    return output >>> 0;
  };
  for (let round = 0; round < 15; round++) next();
  return () => ((next() >>> 11) * 2 ** 32 + next()) / 2 ** 53;
}
