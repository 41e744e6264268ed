/** One figure, with the bound that it should keep. */
export interface Finding {
  name: string;
  value: number;
  atLeast?: number;
  atMost?: number;
}

export function isMet({ value, atLeast = -Infinity, atMost = Infinity }: Finding): boolean {
  return value >= atLeast && value <= atMost;
}

export function describeFinding(finding: Finding): string {
  const { name, value, atLeast, atMost } = finding;
  const figure = `${name.padEnd(64)}${(Number.isInteger(value) ? String(value) : value.toFixed(2)).padStart(8)}`;
  if (atLeast === undefined && atMost === undefined) return figure;
  const target = atLeast === undefined ? `at most ${atMost}` : `at least ${atLeast}`;
  return `${figure}  ${isMet(finding) ? 'meets' : 'MISSES'} ${target}`;
}
