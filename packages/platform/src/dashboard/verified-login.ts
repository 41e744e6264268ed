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
  response: z.object({ token: z.string() }),
} satisfies Route;

export type VerifiedPerson = z.output<typeof verifiedLoginRoute.body>;
