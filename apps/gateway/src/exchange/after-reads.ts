let turn: Promise<void> | undefined;

/**
 * Resolves once every socket that is ready in this turn of the event loop has been read. A peer that is
 * written to between two reads is woken each time; one that gets its writes together is woken once.
 */
export function afterReads(): Promise<void> {
  return (turn ??= new Promise((resolve) => {
    setImmediate(() => {
      turn = undefined;
      resolve();
    });
  }));
}
