import { stringifyJson } from '@understudy/core';
import { DEFAULT_RULE_KEY, DOCUMENT_VERSION, type DocumentRule, labelOf } from '@understudy/core/api';
import { type Snapshot, fingerprintOf } from '../snapshot';
import { BODIES, FILES, MANIFEST, ORDER, RULES, RULE_SCHEMA, baseName, impliedKey } from './layout';
import { Names, isPortable, slugOf } from './names';
import type { Folder } from './read-folder';
import { ruleJsonSchema, writeRuleFile } from './rule-file';
import { writeYaml } from './yaml-text';

/** New bytes by path, or null for a file that goes. */
export type Edits = Map<string, Uint8Array | null>;

const MANIFEST_HEADING = "An Understudy collection's rules and files. See `understudy push --help`.";
const ORDER_HEADING =
  '# Where priority and path do not decide, the earlier rule wins. One that is not listed comes last.';
const AS_THEY_ARE = '# Served byte for byte, so a checkout must not change their line ends.\n* -text\n';
const ATTRIBUTES = new Map([
  [RULES, '# Two branches that each add a rule merge without a conflict.\norder.txt merge=union\n'],
  [BODIES, AS_THEY_ARE],
  [FILES, AS_THEY_ARE],
]);

let schema: Uint8Array | undefined;

/**
 * What makes the folder hold `wanted`. Whatever it holds already keeps its name and is not touched, however it is
 * written. `contents` has the bytes of the files that differ.
 */
export function editsFor(folder: Folder, wanted: Snapshot, contents: ReadonlyMap<string, Uint8Array>): Edits {
  const { tree } = folder;
  const fingerprints = new Map(wanted.rules.map(({ key, rule }) => [key, fingerprintOf(rule)]));
  const rules = [...folder.ruleFiles.values()];
  const settled = new Map(
    rules
      .filter(({ key, rule }) => fingerprints.get(key) === fingerprintOf(rule))
      .map((rule) => [rule.key, rule]),
  );
  const stillUsed = new Set([...settled.values()].flatMap(({ bodyPaths }) => bodyPaths));
  const released = [
    ...rules.filter(({ key }) => !fingerprints.has(key)).map(({ path }) => path),
    ...rules.flatMap(({ bodyPaths }) => bodyPaths).filter((path) => !stillUsed.has(path)),
    ...[...folder.locations].filter(([path]) => !wanted.files.has(path)).map(([, location]) => location),
  ];
  const edits: Edits = new Map(released.map((path) => [path, null]));
  const names = new Names([...tree.keys()].filter((path) => !edits.has(path)));

  const paths = placeRules(folder, wanted.rules, names);
  for (const [rule, path] of paths) {
    if (settled.has(rule.key)) continue;
    const store = (extension: string, bytes: Uint8Array): string => {
      const bodyPath = names.claimLike(BODIES + (slugOf(impliedKey(path)) || 'body'), extension);
      edits.set(bodyPath, bytes);
      return bodyPath;
    };
    edits.set(path, writeRuleFile(rule, path, edits.has(path) ? undefined : tree.get(path), store));
  }
  const order = [...paths]
    .filter(([{ key }]) => key !== DEFAULT_RULE_KEY)
    .map(([, path]) => path.slice(RULES.length));
  if (!tree.has(ORDER) || order.join('\n') !== folder.order.join('\n')) {
    edits.set(ORDER, Buffer.from([ORDER_HEADING, ...order, ''].join('\n')));
  }

  const filePaths: Record<string, string> = {};
  for (const path of [...wanted.files.keys()].sort()) {
    const location = folder.locations.get(path) ?? placeFile(path, names);
    if (location.normalize('NFC') !== FILES + path || path !== path.normalize('NFC'))
      filePaths[location] = path;
    const bytes = contents.get(path);
    if (bytes) edits.set(location, bytes);
  }
  if (!tree.has(MANIFEST) || stringifyJson(filePaths) !== stringifyJson(folder.filePaths)) {
    const manifest = {
      understudy: DOCUMENT_VERSION,
      filePaths: Object.keys(filePaths).length > 0 ? filePaths : undefined,
    };
    edits.set(MANIFEST, Buffer.from(writeYaml(manifest, MANIFEST_HEADING)));
  }

  edits.set(RULE_SCHEMA, (schema ??= ruleJsonSchema()));
  for (const [within, text] of ATTRIBUTES) {
    const isUsed = [...edits].some(([path, bytes]) => bytes && path.startsWith(within));
    if (isUsed && !tree.has(`${within}.gitattributes`))
      edits.set(`${within}.gitattributes`, Buffer.from(text));
  }
  return new Map([...edits].filter(([path, bytes]) => !isSame(path, bytes, tree.get(path))));
}

/** A checkout may have given the schema other line ends, and git would then show it as changed for ever. */
function isSame(path: string, bytes: Uint8Array | null, present: Uint8Array | undefined): boolean {
  if (!bytes || !present) return false;
  const compared = path === RULE_SCHEMA ? present.filter((byte) => byte !== 0x0d) : present;
  return Buffer.compare(bytes, compared) === 0;
}

/** In the order given. A key that was a file's name in someone's folder is its name here too, so that git sees one file. */
function placeRules({ ruleFiles }: Folder, rules: DocumentRule[], names: Names): Map<DocumentRule, string> {
  const byKey = (key: string): string | undefined => {
    const path = `${RULES}${key}.yaml`;
    return /^[a-z\d/-]+$/.test(key) && isPortable(path) && names.claim(path) ? path : undefined;
  };
  const byLabel = ({ rule }: DocumentRule): string =>
    names.claimLike(
      RULES + (slugOf(rule.name) || slugOf(labelOf({ ...rule, name: '' })) || rule.action),
      '.yaml',
    );
  const known = rules.map(({ key }) => ruleFiles.get(key)?.path ?? byKey(key));
  return new Map(rules.map((rule, at) => [rule, known[at] ?? byLabel(rule)]));
}

function placeFile(path: string, names: Names): string {
  if (isPortable(path) && names.claim(FILES + path)) return FILES + path;
  const [, stem = '', extension = ''] = /^(.*?)(\.[a-z\d]{1,10})?$/is.exec(baseName(path)) ?? [];
  return names.claimLike(FILES + (slugOf(stem) || 'file'), extension);
}
