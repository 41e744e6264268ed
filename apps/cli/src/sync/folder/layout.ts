// Teams keep this layout in git for years. Within a version of the format, only add to it.

/** A folder's files, by their path from its root, with `/` on every system. */
export type Tree = ReadonlyMap<string, Uint8Array>;

export const MANIFEST = 'understudy.yaml';
export const RULE_SCHEMA = 'rule.schema.json';
export const RULES = 'rules/';
export const ORDER = `${RULES}order.txt`;
export const BODIES = 'bodies/';
export const FILES = 'files/';

/** What one checkout knows and git does not. */
export const LOCAL_STATE = '.understudy/';

/** Nothing else in the folder is read or written. */
export const OWN_NAMES = [MANIFEST, RULE_SCHEMA, RULES, BODIES, FILES];

/** Above any limit that an instance is likely to have, which is checked there. */
export const MAX_DEPTH = 500;

/** What git, editors and file managers leave behind. */
export function isLitter(name: string): boolean {
  return /^(\.git(attributes|ignore|keep|modules)?|\.DS_Store|Thumbs\.db|desktop\.ini|\.[_#].*|#.*#|.*~|\..*\.sw.)$/is.test(
    name,
  );
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The key of a rule whose file gives none. */
export function impliedKey(rulePath: string): string {
  return rulePath.slice(RULES.length).replace(/\.ya?ml$/i, '');
}
