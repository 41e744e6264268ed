import {
  DEFAULT_RULE_KEY,
  type DocumentRule,
  type PushReport,
  type RuleChange,
  documentRulesOf,
  seatRules,
} from '@understudy/core/api';
import { type Base, baseOf } from './base';
import { type Snapshot, changesBetween } from './snapshot';

/** Of something that differs: who has changed it since the base. */
type Author = 'folder' | 'collection' | 'both';

type Marks = ReadonlyMap<string, string>;

/** A folder and a collection, seen from what they last agreed on. */
export class Merge {
  /** With the collection's default rule, if it has no file for that. */
  readonly local: Snapshot;
  private readonly ours: Base;
  private readonly theirs: Base;
  private readonly ruleAuthors: Map<string, Author>;
  private readonly fileAuthors: Map<string, Author>;
  /** Undefined if rules that tie are in the same order on both sides. */
  private readonly orderAuthor: Author | undefined;

  constructor(
    base: Base,
    folder: Snapshot,
    private readonly remote: Snapshot,
  ) {
    const isDefault = ({ key }: DocumentRule): boolean => key === DEFAULT_RULE_KEY;
    const implied = folder.rules.some(isDefault) ? [] : remote.rules.filter(isDefault);
    this.local = { rules: [...folder.rules, ...implied], files: folder.files };
    const [ours, theirs] = [baseOf(this.local), baseOf(remote)];
    this.ours = ours;
    this.theirs = theirs;
    this.ruleAuthors = authorsOf(base.rules, ours.rules, theirs.rules);
    this.fileAuthors = authorsOf(base.files, ours.files, theirs.files);
    const [here, there] = [isReordered(base.ties, ours.ties), isReordered(base.ties, theirs.ties)];
    if (isReordered(ours.ties, theirs.ties))
      this.orderAuthor = here === there ? 'both' : here ? 'folder' : 'collection';
  }

  /** The collection's changes that a push would undo. */
  undoneByPush(): PushReport {
    return this.incomingBy(['collection', 'both']);
  }

  /** The collection's changes to what the folder has changed too. */
  conflicts(): PushReport {
    return this.incomingBy(['both']);
  }

  /** Each side's own changes, and the folder's where both have some. */
  merged(): Snapshot {
    const byKey = ({ rules }: Snapshot): Map<string, DocumentRule> =>
      new Map(rules.map((rule) => [rule.key, rule]));
    const rules = pick(byKey(this.local), byKey(this.remote), this.ruleAuthors);
    const ties = pick(this.ours.ties, this.theirs.ties, this.ruleAuthors);
    const order = isOurs(this.orderAuthor)
      ? interleave(ties, this.ours.ties, this.theirs.ties)
      : interleave(ties, this.theirs.ties, this.ours.ties);
    return {
      rules: documentRulesOf(seatRules(order.flatMap((key) => rules.get(key) ?? []))),
      files: pick(this.local.files, this.remote.files, this.fileAuthors),
    };
  }

  private incomingBy(authors: (Author | undefined)[]): PushReport {
    const { added, changed, removed, files } = changesBetween(this.local, this.remote);
    const counts = ({ key, differences }: RuleChange): boolean =>
      authors.includes(this.ruleAuthors.get(key)) ||
      (authors.includes(this.orderAuthor) && differences.some(({ path }) => path === 'order'));
    return {
      added: added.filter(counts),
      changed: changed.filter(counts),
      removed: removed.filter(counts),
      files: files.filter(({ path }) => authors.includes(this.fileAuthors.get(path))),
    };
  }
}

function authorsOf(base: Marks, ours: Marks, theirs: Marks): Map<string, Author> {
  const differing = [...new Set([...ours.keys(), ...theirs.keys()])].filter(
    (name) => ours.get(name) !== theirs.get(name),
  );
  const authorOf = (name: string): Author =>
    theirs.get(name) === base.get(name)
      ? 'folder'
      : ours.get(name) === base.get(name)
        ? 'collection'
        : 'both';
  return new Map(differing.map((name) => [name, authorOf(name)]));
}

function isOurs(author: Author | undefined): boolean {
  return author === 'folder' || author === 'both';
}

function pick<Value>(
  ours: ReadonlyMap<string, Value>,
  theirs: ReadonlyMap<string, Value>,
  authors: Map<string, Author>,
): Map<string, Value> {
  return new Map([
    ...[...theirs].filter(([name]) => !isOurs(authors.get(name))),
    ...[...ours].filter(([name]) => isOurs(authors.get(name))),
  ]);
}

/** Whether the rules that are in the same tie on both sides are in another order. */
function isReordered(one: Marks, other: Marks): boolean {
  const shared = (ties: Marks): string =>
    [...ties.keys()].filter((key) => one.get(key) === other.get(key)).join('\n');
  return shared(one) !== shared(other);
}

/** The keys of `ties` in the order of `leading`. One that only `other` has in its tie stays after the rule that it follows there. */
function interleave(ties: Marks, leading: Marks, other: Marks): string[] {
  const keysIn = (side: Marks): string[] => [...side.keys()].filter((key) => side.get(key) === ties.get(key));
  const led = new Set(keysIn(leading));
  const followers = new Map<string | undefined, string[]>();
  const anchors = new Map<string | undefined, string>();
  for (const key of keysIn(other)) {
    if (led.has(key)) {
      anchors.set(ties.get(key), key);
      continue;
    }
    const anchor = anchors.get(ties.get(key));
    const following = followers.get(anchor) ?? [];
    following.push(key);
    followers.set(anchor, following);
  }
  return [
    ...(followers.get(undefined) ?? []),
    ...[...led].flatMap((key) => [key, ...(followers.get(key) ?? [])]),
  ];
}
