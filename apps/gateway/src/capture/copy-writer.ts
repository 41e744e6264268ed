const SIGNATURE = Buffer.from('PGCOPY\n\xff\r\n\0\0\0\0\0\0\0\0\0', 'latin1');
const BLOCK_BYTES = 256 * 1024;
/** Larger values are sent from where they are. */
const MAX_COPIED_BYTES = 32 * 1024;
/** Postgres counts microseconds from the year 2000. */
const POSTGRES_EPOCH_MS = 946_684_800_000;

/** Writes rows in the binary format of COPY, which needs no escaping. Undefined is NULL. */
export class CopyWriter {
  private readonly blocks: Uint8Array[] = [SIGNATURE];
  private block = Buffer.allocUnsafe(BLOCK_BYTES);
  private start = 0;
  private at = 0;

  row(fields: number): void {
    this.reserve(2);
    this.at = this.block.writeInt16BE(fields, this.at);
  }

  text(value: string | undefined): void {
    if (value === undefined) {
      this.length(-1);
      return;
    }
    this.reserve(4 + 3 * value.length);
    const length = this.block.write(value, this.at + 4);
    this.at = this.block.writeInt32BE(length, this.at) + length;
  }

  bytes(value: Uint8Array | undefined): void {
    this.length(value?.length ?? -1);
    if (!value) return;
    if (value.length > MAX_COPIED_BYTES) {
      this.seal();
      this.blocks.push(value);
      return;
    }
    this.reserve(value.length);
    this.block.set(value, this.at);
    this.at += value.length;
  }

  int(value: number | undefined): void {
    this.length(value === undefined ? -1 : 4);
    if (value !== undefined) this.at = this.block.writeInt32BE(value, this.at);
  }

  double(value: number | undefined): void {
    this.length(value === undefined ? -1 : 8);
    if (value !== undefined) this.at = this.block.writeDoubleBE(value, this.at);
  }

  /** For a safe integer that is not negative. */
  bigint(value: number): void {
    this.length(8);
    this.at = this.block.writeUInt32BE(Math.floor(value / 2 ** 32), this.at);
    this.at = this.block.writeUInt32BE(value % 2 ** 32, this.at);
  }

  timestamp(epochMs: number): void {
    this.bigint((epochMs - POSTGRES_EPOCH_MS) * 1000);
  }

  end(): Uint8Array[] {
    this.row(-1);
    this.seal();
    return this.blocks;
  }

  /** Leaves room for any number that follows. */
  private length(bytes: number): void {
    this.reserve(12);
    this.at = this.block.writeInt32BE(bytes, this.at);
  }

  private reserve(bytes: number): void {
    if (this.at + bytes <= this.block.length) return;
    this.seal();
    this.block = Buffer.allocUnsafe(Math.max(bytes, BLOCK_BYTES));
    this.start = this.at = 0;
  }

  private seal(): void {
    if (this.at > this.start) this.blocks.push(this.block.subarray(this.start, this.at));
    this.start = this.at;
  }
}
