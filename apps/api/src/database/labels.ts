import { randomBytes } from 'node:crypto';

export function withRandomEnd(label: string, bytes: number): string {
  return `${label}-${randomBytes(bytes).toString('hex')}`;
}
