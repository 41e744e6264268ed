export type Language = 'json' | 'xml' | 'html' | 'javascript' | 'css' | 'text';

export function languageOf(contentType: string | null | undefined): Language {
  const type = contentType?.split(';')[0]?.toLowerCase() ?? '';
  return (
    (['json', 'html', 'xml', 'javascript', 'css'] as const).find((name) => type.includes(name)) ?? 'text'
  );
}
