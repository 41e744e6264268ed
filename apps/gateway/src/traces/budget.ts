/** Memory that is borrowed and given back, up to a limit. */
export class Budget {
  constructor(private leftBytes: number) {}

  /** All of it, or nothing. */
  take(bytes: number): boolean {
    if (bytes > this.leftBytes) return false;
    this.leftBytes -= bytes;
    return true;
  }

  giveBack(bytes: number): void {
    this.leftBytes += bytes;
  }
}
