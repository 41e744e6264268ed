import { z } from 'zod';

export const subdomainSchema = z
  .string()
  .max(63)
  .regex(
    /^[a-z0-9]+(-[a-z0-9]+)*$/,
    'A subdomain is made of lower-case letters and digits, with single hyphens between them',
  );

export const variableNameSchema = z
  .string()
  .max(100)
  .regex(/^\w[\w.-]*$/, 'A variable\'s name is made of letters, digits, "_", "." and "-"');

/** A file's place among a collection's uploads, such as `fixtures/charge.json`. */
export const filePathSchema = z
  .string()
  .max(1024)
  .refine(
    (path) => path.split('/').every((part) => /^(?!\.\.?$)[^\\\p{Cc}\p{Cs}]+$/u.test(part)),
    'A path is names with single slashes between them, such as fixtures/charge.json, and has no "." or ".."',
  );

/** It can follow `--` in a host name, where letter case is lost. */
export const sessionNameSchema = z
  .string()
  .max(100)
  .regex(/^\w[\w.-]*$/, 'A session\'s name is made of letters, digits, "_", "." and "-"')
  .toLowerCase();

/** An ephemeral session that was given no name. Gateways know such a name by its form, and load it on its first call. */
export function generatedSessionName(uuid: string): string {
  return `run-${uuid.slice(-12)}`;
}

export function isGeneratedSessionName(name: string): boolean {
  return /^run-[0-9a-f]{12}$/.test(name);
}

const MAX_STEM_LENGTH = 40;

/** A name as lower-case words with single hyphens, fit for a slug or a subdomain. */
export function labelFrom(name: string, fallback: string): string {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const stem = plain.replace(/[^a-z0-9]+/g, '-').slice(0, MAX_STEM_LENGTH);
  return stem.replace(/^-|-$/g, '') || fallback;
}
