/** What is wrong with the options that plain JavaScript has passed to `callee`, if anything. */
export function flawIn(callee: string, options: unknown, known: string[]): string | undefined {
  const takes = `${callee} takes {${known.join(', ')}}`;
  if (typeof options !== 'object' || options === null) return `${takes}.`;
  const stray = Object.keys(options).find((name) => !known.includes(name));
  return stray && `There is no option "${stray}": ${takes}.`;
}

export function showWarnings(warnings: { path: string; message: string }[] = []): void {
  for (const { path, message } of warnings) console.warn(`Understudy: ${path}: ${message}`);
}

/** What a new cassette does not match or keep, each thing once. */
export function showNotes(path: string, notes: { item: string; reason: string }[]): void {
  const lines = new Set(notes.map(({ item, reason }) => `\n  ${item}: ${reason}`));
  if (lines.size > 0) console.warn(`Understudy recorded ${path}.${[...lines].join('')}`);
}
