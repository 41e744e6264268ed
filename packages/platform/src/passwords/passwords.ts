import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

interface ScryptParameters {
  N: number;
  r: number;
  p: number;
}

const SALT_BYTES = 16;
const KEY_BYTES = 32;

/** `cost` is the power of two that scrypt's N is. Each stored hash names its own, so it can change at any time. */
export async function hashPassword(password: string, cost: number): Promise<string> {
  const salt = randomBytes(SALT_BYTES);
  return format(parametersOf(cost), salt, await derive(password, salt, parametersOf(cost)));
}

/** With no stored hash it does the work of one of `usualCost`, so that timing does not tell which emails have accounts. */
export async function verifyPassword(
  password: string,
  hash: string | undefined,
  usualCost: number,
): Promise<boolean> {
  const stored = hash ?? format(parametersOf(usualCost), randomBytes(SALT_BYTES), randomBytes(KEY_BYTES));
  const [, N, r, p, salt = '', key = ''] = stored.split('$');
  const parameters = { N: Number(N), r: Number(r), p: Number(p) };
  const derived = await derive(password, Buffer.from(salt, 'base64url'), parameters);
  return timingSafeEqual(derived, Buffer.from(key, 'base64url'));
}

function parametersOf(cost: number): ScryptParameters {
  return { N: 2 ** cost, r: 8, p: 3 };
}

function format({ N, r, p }: ScryptParameters, salt: Buffer, key: Buffer): string {
  return ['scrypt', N, r, p, salt.toString('base64url'), key.toString('base64url')].join('$');
}

function derive(password: string, salt: Buffer, parameters: ScryptParameters): Promise<Buffer> {
  const options = { ...parameters, maxmem: 256 * parameters.N * parameters.r };
  return new Promise((resolve, reject) => {
    // Keyboards differ in how they compose an accented letter.
    scrypt(password.normalize('NFKC'), salt, KEY_BYTES, options, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}
