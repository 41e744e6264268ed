import { z } from 'zod';
import { idSchema, nameSchema, storableText, timeSchema } from './fields';
import { orgSchema } from './orgs';
import { API_BASE, type RouteGroup } from './route';

const emailSchema = storableText.trim().toLowerCase().max(254);
const passwordSchema = z.string().max(256);

export const userSchema = z
  .object({ id: idSchema, email: z.string(), name: z.string().nullable(), createdAt: timeSchema })
  .meta({ id: 'User' });
export type User = z.output<typeof userSchema>;

const signupSchema = z.strictObject({
  email: emailSchema.regex(
    /^[^\s@\p{Cc}]+@[^\s@\p{Cc}]+$/u,
    'Must be an email address, such as you@example.com.',
  ),
  password: passwordSchema.min(8, 'Must be at least 8 characters.'),
  name: nameSchema.optional(),
  orgName: nameSchema.optional(),
});
export type Signup = z.output<typeof signupSchema>;

const credentialsSchema = z.strictObject({ email: emailSchema, password: passwordSchema });
export type Credentials = z.output<typeof credentialsSchema>;

const loggedInSchema = z.object({ token: z.string(), user: userSchema });
export type LoggedIn = z.output<typeof loggedInSchema>;

const signedUpSchema = loggedInSchema.extend({ org: orgSchema });
export type SignedUp = z.output<typeof signedUpSchema>;

const meSchema = z.object({ user: userSchema, orgs: z.array(orgSchema) });
export type Me = z.output<typeof meSchema>;

export const accountRoutes = {
  signup: {
    method: 'POST',
    path: `${API_BASE}/signup`,
    summary: 'Make an account with an organization of its own, and log in',
    access: { scope: 'public' },
    body: signupSchema,
    status: 201,
    response: signedUpSchema,
    errors: ['FORBIDDEN', 'CONFLICT'],
  },
  login: {
    method: 'POST',
    path: `${API_BASE}/login`,
    summary: 'Exchange an email and a password for a token',
    access: { scope: 'public' },
    body: credentialsSchema,
    response: loggedInSchema,
    errors: ['UNAUTHENTICATED', 'RATE_LIMITED'],
  },
  logout: {
    method: 'POST',
    path: `${API_BASE}/logout`,
    summary: 'End the token that makes this call',
    access: { scope: 'user' },
    status: 204,
  },
  me: {
    method: 'GET',
    path: `${API_BASE}/me`,
    summary: 'Get your account and your organizations',
    access: { scope: 'user' },
    response: meSchema,
  },
} satisfies RouteGroup;
