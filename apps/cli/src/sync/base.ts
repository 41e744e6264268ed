// The base is what folder and collection last agreed on. It tells a teammate's change from one's own.
import { DEFAULT_RULE, isJson } from '@understudy/core';
import { DEFAULT_RULE_KEY, type FileHashes, seatRules, tieOf } from '@understudy/core/api';
import { z } from 'zod';
import type { Disk } from './folder/disk';
import { type Snapshot, fingerprintOf } from './snapshot';

export interface Base {
  /** Fingerprints by key. */
  rules: ReadonlyMap<string, string>;
  /** By key, in evaluation order. Equal for rules between which only that order decides. */
  ties: ReadonlyMap<string, string>;
  files: FileHashes;
}

const pairsSchema = z.array(z.tuple([z.string(), z.string()])).transform((pairs) => new Map(pairs));
const storedSchema = z.object({ rules: pairsSchema, ties: pairsSchema, files: pairsSchema });

export function baseOf({ rules, files }: Snapshot): Base {
  return {
    rules: new Map(rules.map(({ key, rule }) => [key, fingerprintOf(rule)])),
    ties: new Map(seatRules(rules).map((rule) => [rule.key, tieOf(rule)])),
    files,
  };
}

/** For a checkout that has never met the collection: all but what a new collection has may be someone's work. */
export const NO_BASE = baseOf({ rules: [{ key: DEFAULT_RULE_KEY, rule: DEFAULT_RULE }], files: new Map() });

/** A damaged one is as none, which only makes commands more careful. */
export function readBase(disk: Disk, collectionId: string): Base {
  const text = disk.readState(`${collectionId}.json`) ?? '';
  return (isJson(text) && storedSchema.safeParse(JSON.parse(text)).data) || NO_BASE;
}

export function writeBase(disk: Disk, collectionId: string, snapshot: Snapshot): void {
  const { rules, ties, files } = baseOf(snapshot);
  disk.writeState(
    `${collectionId}.json`,
    Buffer.from(JSON.stringify({ rules: [...rules], ties: [...ties], files: [...files] })),
  );
}

/** The ids of the collections that this checkout has pulled or pushed. */
export function knownCollections(disk: Disk): string[] {
  return disk.stateNames().flatMap((name) => /^(col_\w+)\.json$/.exec(name)?.[1] ?? []);
}
