import fc from 'fast-check';
import { SecretBox } from '.';

const SECRET = 'the secret of this instance';
const box = new SecretBox(SECRET);
const stranger = new SecretBox('the secret of another instance');

test('another process with the same secret opens any text', () => {
  const twin = new SecretBox(SECRET);
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => twin.open(box.seal(text)) === text),
    { seed: 1 },
  );
});

test('the same text is never sealed the same way twice', () => {
  expect(box.seal('sk_live')).not.toBe(box.seal('sk_live'));
});

test('another secret does not open it, and has another fingerprint', () => {
  expect(() => stranger.open(box.seal('sk_live'))).toThrow();
  expect(stranger.fingerprint).not.toBe(box.fingerprint);
});

test('a change to any byte is noticed, and so is a cut', () => {
  const bytes = Buffer.from(box.seal('sk_live').slice('v1.'.length), 'base64url');
  for (const index of bytes.keys()) {
    for (const damaged of [
      Buffer.from(bytes).fill(bytes[index] ^ 1, index, index + 1),
      bytes.subarray(0, index),
    ]) {
      expect(() => box.open(`v1.${damaged.toString('base64url')}`)).toThrow();
    }
  }
});

test('what databases already hold stays readable', () => {
  expect(box.open('v1.jMAVhrty60nC1AzjRvaYkjc-l-fkMEyQEuG9NB0YiasOKbA')).toBe('sk_live');
  expect(box.fingerprint).toBe('fcb871c372017ac75eb14f6e89faeda10576f7df18dcc7983448d7b460fe3219');
});
