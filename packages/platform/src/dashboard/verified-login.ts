import { type Route, addressSchema, nameSchema } from '@understudy/core/api';
import { z } from 'zod';

/** Between two of our own processes, and so no part of the API's contract. */
export const verifiedLoginRoute = {
  method: 'POST',
  path: '/api/internal/verified-login',
  summary: 'Log in as an address that an identity provider has verified',
  access: { scope: 'web-role' },
  body: z.strictObject({
    email: addressSchema,
    // The person did not type it here, so one that will not do is no reason to refuse them.
    name: nameSchema.nullable().catch(null),
  }),
  response: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('login'), token: z.string() }),
    // The address has an account that was never shown to be its owner's. The token verifies it, with its password.
    z.object({ kind: z.literal('verification'), token: z.string() }),
  ]),
} satisfies Route;

export type VerifiedPerson = z.output<typeof verifiedLoginRoute.body>;
export type VerifiedLogin = z.output<typeof verifiedLoginRoute.response>;
