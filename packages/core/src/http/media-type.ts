/** `application/json` from `Application/JSON; charset=utf-8`. */
export function essenceOf(contentType: string): string {
  return (contentType.split(';', 1)[0] ?? '').trim().toLowerCase();
}

export type Syntax = 'json' | 'markup' | 'form' | 'events' | 'text';

export function syntaxOf(contentType: string): Syntax {
  const essence = essenceOf(contentType);
  if (/[/+-](nd)?json(l|-[\d.]+)?$/.test(essence)) return 'json';
  if (/[/+](xml|html)$/.test(essence)) return 'markup';
  if (essence === 'text/event-stream') return 'events';
  return essence === 'application/x-www-form-urlencoded' ? 'form' : 'text';
}

export function isTextual(contentType: string): boolean {
  return essenceOf(contentType).startsWith('text/') || syntaxOf(contentType) !== 'text';
}

export function charsetOf(contentType: string): string | undefined {
  return /;\s*charset="?([\w.:-]+)/i.exec(contentType)?.[1];
}
