import { z } from 'zod';
import type { Site } from '../rules/site';

export const localPathSchema = z
  .string()
  .min(1)
  .max(1024)
  .refine(
    (path) => segmentsOf(path) !== undefined,
    'A path here has no "..", backslash or control character',
  );

/** A file or folder that a rule names. */
export interface LocalPath {
  /** Among the collection's uploads. Empty for all of them. */
  name: string;
  /** On the server's disk, an absolute path is taken as it stands, if that is inside the root. */
  absolute: boolean;
}

/** Undefined for a path that could lead out of the folder that it starts in. */
export function segmentsOf(path: string): string[] | undefined {
  const segments = path.split('/').filter((segment) => segment !== '' && segment !== '.');
  return segments.includes('..') || /[\\\p{Cc}\p{Cs}]/u.test(path) ? undefined : segments;
}

export function compileLocalPath(path: string, site: Site): LocalPath {
  const name = segmentsOf(path)?.join('/') ?? '';
  site.need('file', name);
  return { name, absolute: path.startsWith('/') };
}
