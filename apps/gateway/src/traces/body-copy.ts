import type { Budget } from './budget';

/** What it costs to keep a piece, besides its bytes. */
const PIECE_BYTES = 128;

/** The start of a body that is passing through: as much as the limit and the budget allow. */
export class BodyCopy {
  /** Of all that passed. */
  size = 0;
  private pieces: Uint8Array[] | undefined = undefined;
  private keptBytes = 0;
  private borrowedBytes = 0;

  constructor(
    private readonly budget: Budget,
    private readonly limitBytes: number,
  ) {}

  get truncated(): boolean {
    return this.keptBytes < this.size;
  }

  add(piece: Uint8Array): void {
    const length = this.truncated ? 0 : Math.min(piece.length, this.limitBytes - this.keptBytes);
    this.size += piece.length;
    if (length === 0 || !this.borrow(length + PIECE_BYTES)) return;
    this.keptBytes += length;
    (this.pieces ??= []).push(length < piece.length ? piece.subarray(0, length) : piece);
  }

  /** For memory that is given back together with the body's. */
  borrow(bytes: number): boolean {
    const granted = this.budget.take(bytes);
    if (granted) this.borrowedBytes += bytes;
    return granted;
  }

  /** Undefined when nothing was kept. */
  bytes(): Uint8Array | undefined {
    if (this.pieces && this.pieces.length > 1) this.pieces = [Buffer.concat(this.pieces)];
    return this.pieces?.[0];
  }

  release(): void {
    this.budget.giveBack(this.borrowedBytes);
    this.borrowedBytes = 0;
    this.pieces = undefined;
  }
}
