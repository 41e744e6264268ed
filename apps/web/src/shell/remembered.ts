/** Where this browser was last, so that it opens there again. Storage may be switched off. */
type Key = 'org' | 'environment';

export function recall(key: Key): string | null {
  try {
    return localStorage.getItem(`understudy.${key}`);
  } catch {
    return null;
  }
}

export function remember(key: Key, value: string): void {
  try {
    localStorage.setItem(`understudy.${key}`, value);
  } catch {
    // It then opens at the first one.
  }
}
