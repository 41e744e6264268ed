import { Refusal } from '@understudy/core';

/** Turns each `body` that came as binary into `bodyBase64`, as the REST API takes it. `depth` bounds the nesting. */
export function withBase64Bodies(value: unknown, depth: number): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (depth === 0) {
    throw new Refusal('BODY_TOO_LARGE', 'This JSON is nested too deeply (UNDERSTUDY_MAX_JSON_DEPTH).');
  }
  if (Buffer.isBuffer(value)) throw new Refusal('VALIDATION_FAILED', 'Only a `body` may be binary.');
  if (Array.isArray(value)) return value.map((element) => withBase64Bodies(element, depth - 1));
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) =>
      key === 'body' && Buffer.isBuffer(member)
        ? ['bodyBase64', member.toString('base64')]
        : [key, withBase64Bodies(member, depth - 1)],
    ),
  );
}
