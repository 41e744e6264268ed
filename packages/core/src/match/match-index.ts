import type { Call } from '../http/call';
import type { CompiledMatch } from './compile-match';
import { EndsMap, obtain } from './ends-map';
import { Bucket } from './bucket';

/** A place in the tree of path segments. Rules are known by their rank. */
interface Node {
  fixed?: Map<string, Node>;
  varying?: EndsMap<Node>;
  /** Rules whose wildcard starts in the next segment. */
  rest?: EndsMap<Bucket>;
  /** Rules whose path ends here. */
  ending?: Bucket;
}

/** Narrows the rules to the few that a call's path could match. It never leaves out one that does. */
export class MatchIndex {
  private readonly root: Node = {};
  private readonly anyPath = new Bucket();
  private byUrl: EndsMap<Bucket> | undefined;

  constructor(matches: readonly CompiledMatch[]) {
    matches.forEach((match, rank) => this.bucketFor(match).add(rank, match));
  }

  /** Whether calls with one path always get the same ranks. */
  get goesByPath(): boolean {
    return !this.byUrl;
  }

  bucketsFor(call: Call): Bucket[] {
    const buckets = [this.anyPath];
    collect(this.root, call.path, 0, buckets);
    this.byUrl?.forEachFitting(call.urls[0], (bucket) => buckets.push(bucket));
    return buckets;
  }

  private bucketFor({ path, urlPrefix }: CompiledMatch): Bucket {
    if (!path) {
      if (!urlPrefix) return this.anyPath;
      return (this.byUrl ??= new EndsMap()).obtain({ prefix: urlPrefix, suffix: '' }, () => new Bucket());
    }
    let node = this.root;
    for (const segment of path.shape.segments) {
      node =
        typeof segment === 'string'
          ? obtain((node.fixed ??= new Map<string, Node>()), segment, (): Node => ({}))
          : (node.varying ??= new EndsMap()).obtain(segment, () => ({}));
    }
    const { rest } = path.shape;
    return rest
      ? (node.rest ??= new EndsMap()).obtain(rest, () => new Bucket())
      : (node.ending ??= new Bucket());
  }
}

/** `start` is where the next segment begins, or past the end when there is none. */
function collect(node: Node, path: string, start: number, buckets: Bucket[]): void {
  if (start > path.length) {
    if (node.ending) buckets.push(node.ending);
    return;
  }
  node.rest?.forEachFitting(path.slice(start), (bucket) => buckets.push(bucket));
  const slash = path.indexOf('/', start);
  const end = slash < 0 ? path.length : slash;
  const segment = path.slice(start, end);
  const fixed = node.fixed?.get(segment);
  if (fixed) collect(fixed, path, end + 1, buckets);
  node.varying?.forEachFitting(segment, (child) => collect(child, path, end + 1, buckets));
}

/** Of two ascending lists. */
export function merge(a: readonly number[], b: readonly number[]): readonly number[] {
  if (a.length === 0 || b.length === 0) return a.length === 0 ? b : a;
  const merged: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const [left, right] = [a[i] ?? Infinity, b[j] ?? Infinity];
    merged.push(Math.min(left, right));
    if (left < right) i++;
    else j++;
  }
  return merged;
}
