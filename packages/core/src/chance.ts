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
