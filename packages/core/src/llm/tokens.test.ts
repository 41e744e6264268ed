import fc from 'fast-check';
import { tokensOfArguments, tokensOfText } from './tokens';

const CHARACTERS = ['a', '東', ' ', '\n', 'e\u0301', '👍🏽', '🇧🇷', '👩‍👩‍👧‍👦', '1️⃣', '𝒳'];

describe.each([tokensOfText, tokensOfArguments])('%p', (tokensOf) => {
  test('loses nothing', () => {
    const whole = (text) => tokensOf(text).join('') === text;
    fc.assert(fc.property(fc.string({ unit: 'binary' }), whole), { seed: 1 });
  });

  test('ends each token between two characters', () => {
    const lists = fc.array(fc.constantFrom(...CHARACTERS), { size: 'medium' });
    const keepsThemWhole = (characters) => {
      const segments = tokensOf(characters.join('')).flatMap((token) => [
        ...new Intl.Segmenter().segment(token),
      ]);
      expect(segments.map(({ segment }) => segment)).toEqual(characters);
    };
    fc.assert(fc.property(lists, keepsThemWhole), { seed: 1 });
  });
});
