import type { Call } from '../http/call';
import type { CompiledMatch } from './compile-match';
import { EndsMap, obtain } from './ends-map';

/** A place in the tree of path segments. Rules are known by their rank. */
interface Node {
  fixed?: Map<string, Node>;
  varying?: EndsMap<Node>;
  /** Rules whose wildcard starts in the next segment. */
  rest?: EndsMap<number[]>;
  /** Rules whose path ends here. */
  ending?: number[];
}

/** Narrows the rules to the few that a call's path could match. It never leaves out one that does. */
export class MatchIndex {
  private readonly root: Node = {};
  private readonly anyPath: number[] = [];
  private byUrl: EndsMap<number[]> | undefined;

  constructor(matches: readonly CompiledMatch[]) {
    matches.forEach((match, rank) => this.listFor(match).push(rank));
  }

  /** Whether calls with one path always get the same ranks. */
  get goesByPath(): boolean {
    return !this.byUrl;
  }

  /** In ascending order. */
  ranksFor(call: Call): readonly number[] {
    const lists: number[][] = [];
    collect(this.root, call.path, 0, lists);
    this.byUrl?.forEachFitting(call.urls[0], (ranks) => lists.push(ranks));
    return lists.reduce(merge, this.anyPath);
  }

  private listFor({ path, urlPrefix }: CompiledMatch): number[] {
    if (!path) {
      if (!urlPrefix) return this.anyPath;
      return (this.byUrl ??= new EndsMap()).obtain({ prefix: urlPrefix, suffix: '' }, () => []);
    }
    let node = this.root;
    for (const segment of path.shape.segments) {
      node =
        typeof segment === 'string'
          ? obtain((node.fixed ??= new Map<string, Node>()), segment, (): Node => ({}))
          : (node.varying ??= new EndsMap()).obtain(segment, () => ({}));
    }
    const { rest } = path.shape;
    return rest ? (node.rest ??= new EndsMap()).obtain(rest, () => []) : (node.ending ??= []);
  }
}

/** `start` is where the next segment begins, or past the end when there is none. */
function collect(node: Node, path: string, start: number, lists: number[][]): void {
  if (start > path.length) {
    if (node.ending) lists.push(node.ending);
    return;
  }
  node.rest?.forEachFitting(path.slice(start), (ranks) => lists.push(ranks));
  const slash = path.indexOf('/', start);
  const end = slash < 0 ? path.length : slash;
  const segment = path.slice(start, end);
  const fixed = node.fixed?.get(segment);
  if (fixed) collect(fixed, path, end + 1, lists);
  node.varying?.forEachFitting(segment, (child) => collect(child, path, end + 1, lists));
}

function merge(a: readonly number[], b: readonly number[]): number[] {
  const merged: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const [left, right] = [a[i] ?? Infinity, b[j] ?? Infinity];
    merged.push(Math.min(left, right));
    if (left < right) i++;
    else j++;
  }
  return merged;
}
