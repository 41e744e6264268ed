import { problemsOf } from '@understudy/core';
import { documentPathSchema, documentRulesOf, formatVersionSchema, seatRules } from '@understudy/core/api';
import { decodeText } from '@understudy/core/importers';
import { z } from 'zod';
import { type Snapshot, sha256Of } from '../snapshot';
import { type Flaw, FolderError, flawAt, parsing } from './folder-error';
import { FILES, MANIFEST, ORDER, RULES, type Tree, baseName, isLitter } from './layout';
import { type FolderRule, readRuleFile, readYamlFile } from './rule-file';

const manifestSchema = z.strictObject({
  understudy: formatVersionSchema,
  /** For the files whose path is not fit for every disk: the path in the collection, by the one in the folder. */
  filePaths: z.record(z.string().startsWith(FILES), documentPathSchema).optional(),
});

export interface Folder extends Snapshot {
  tree: Tree;
  /** By key. */
  ruleFiles: ReadonlyMap<string, FolderRule>;
  /** Where each of the collection's files is in the folder. */
  locations: ReadonlyMap<string, string>;
  /** As the manifest has them. */
  filePaths: Readonly<Record<string, string>>;
  /** As `order.txt` has it. */
  order: string[];
}

/** Throws a FolderError with every flaw that it finds. A tree with no manifest is taken to be empty. */
export function readFolder(tree: Tree): Folder {
  const filePaths = tree.has(MANIFEST) ? readManifest(tree) : {};
  const paths = [...tree.keys()].filter((path) => !isLitter(baseName(path))).sort();
  const flaws: Flaw[] = [];
  const order = parsing(ORDER, () => decodeText(tree.get(ORDER) ?? new Uint8Array()))
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));

  // A merge may leave a name in the list twice, or one whose file has gone, and a new file need not be listed.
  const written = new Set(paths.filter((path) => path.startsWith(RULES) && /\.(ya?ml|json)$/i.test(path)));
  const listed = order.map((name) => RULES + name).filter((path) => written.has(path));
  const ruleFiles = new Map<string, FolderRule>();
  for (const path of new Set([...listed, ...written])) {
    try {
      if (/\.json$/i.test(path))
        throw new FolderError([{ file: path, message: "A rule's file ends in .yaml. Rename it." }]);
      const rule = readRuleFile(tree, path);
      const twin = ruleFiles.get(rule.key);
      const message = `${twin?.path ?? ''} has the key "${rule.key}" too. Delete this line from the one that is a copy.`;
      if (twin) flaws.push(flawAt(tree, path, { path: 'key', message }));
      else ruleFiles.set(rule.key, rule);
    } catch (error) {
      if (!(error instanceof FolderError)) throw error;
      flaws.push(...error.flaws);
    }
  }

  const locations = new Map<string, string>();
  const files = new Map<string, string>();
  for (const location of paths.filter((path) => path.startsWith(FILES))) {
    const path = filePaths[location] ?? location.slice(FILES.length).normalize('NFC');
    const twin = locations.get(path);
    const message = twin
      ? `It stands for "${path}", and so does ${twin}.`
      : documentPathSchema.safeParse(path).error?.issues[0]?.message;
    if (message !== undefined) flaws.push({ file: location, message });
    locations.set(path, location);
    files.set(path, sha256Of(tree.get(location) ?? ''));
  }

  if (flaws.length > 0) throw new FolderError(flaws);
  return {
    tree,
    rules: documentRulesOf(seatRules([...ruleFiles.values()])),
    files,
    ruleFiles,
    locations,
    filePaths,
    order,
  };
}

function readManifest(tree: Tree): Record<string, string> {
  const { data, error } = manifestSchema.safeParse(readYamlFile(tree, MANIFEST));
  if (data) return data.filePaths ?? {};
  throw new FolderError(problemsOf(error).map((problem) => flawAt(tree, MANIFEST, problem)));
}
