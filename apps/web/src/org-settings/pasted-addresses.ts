/**
 * The addresses in a pasted list, each once: with commas, semicolons, spaces or lines between them, or as a
 * mail program writes them, `"Name" <address>`. What is no address is kept, for the API to say so.
 */
export function addressesIn(text: string): string[] {
  const words = text
    .replace(/"[^"]*"\s*</g, '<')
    .split(/[,;\n]/)
    .flatMap((part) => {
      const all = part.split(/[\s<>"]+/).filter(Boolean);
      const addresses = all.filter((word) => word.includes('@'));
      return part.includes('<') && addresses.length > 0 ? addresses : all;
    });
  return [...new Set(words.map((word) => word.replace(/^mailto:/i, '').toLowerCase()))];
}
