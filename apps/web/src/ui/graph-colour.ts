// The theme's tones are for text, and dark enough in the light theme to look muddy as areas.
const COLOURS = {
  green: 'oklch(0.71 0.15 155)',
  teal: 'oklch(0.73 0.11 205)',
  blue: 'oklch(0.68 0.15 253)',
  accent: 'oklch(0.62 0.19 283)',
  amber: 'oklch(0.79 0.15 78)',
  red: 'oklch(0.64 0.2 22)',
  neutral: 'var(--control)',
};

export type GraphTone = keyof typeof COLOURS;

/** For bars and lines, in either theme. Never for text. */
export const graphColour = (tone: GraphTone): string => COLOURS[tone];
