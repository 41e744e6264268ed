import { z } from 'zod';
import { idSchema, nameSchema, storableText, timeSchema } from './fields';
import { orgSchema } from './orgs';
import { API_BASE, type RouteGroup } from './route';
import { apiTokenSchema } from './tokens';

const emailSchema = storableText.trim().toLowerCase().max(254);
const passwordSchema = z.string().max(256);
const newPasswordSchema = passwordSchema.min(8, 'Must be at least 8 characters.');

/** Without the characters that would make a mail header read it as a name, a comment or a list. */
export const addressSchema = emailSchema.regex(
  /^[^\s@\p{Cc}<>()[\],;:"\\]+@[^\s@\p{Cc}<>()[\],;:"\\]+$/u,
  'Must be one email address, such as you@example.com.',
);

/** The last part of the link in an invitation, a password reset or an email verification. */
export const linkTokenSchema = z.string().trim().min(1, 'Must not be blank.').max(200);

export const userSchema = z
  .object({
    id: idSchema,
    email: z.string(),
    emailVerified: z.boolean().describe('An identity provider signs in to a verified account alone'),
    name: z.string().nullable(),
    createdAt: timeSchema,
  })
  .meta({ id: 'User' });
export type User = z.output<typeof userSchema>;

const signupSchema = z.strictObject({
  email: addressSchema,
  password: newPasswordSchema,
  name: nameSchema.optional(),
  orgName: nameSchema.optional().describe('Not used with an invitation'),
  inviteToken: linkTokenSchema.optional().describe('Join the inviting organization, and make none'),
});
export type Signup = z.output<typeof signupSchema>;

const credentialsSchema = z.strictObject({ email: emailSchema, password: passwordSchema });
export type Credentials = z.output<typeof credentialsSchema>;

const loggedInSchema = z.object({ token: z.string(), user: userSchema });
export type LoggedIn = z.output<typeof loggedInSchema>;

const signedUpSchema = loggedInSchema.extend({ org: orgSchema });
export type SignedUp = z.output<typeof signedUpSchema>;

const meSchema = z.object({
  user: userSchema,
  orgs: z.array(orgSchema).describe('For an API token, its own alone'),
  apiToken: apiTokenSchema.optional().describe('Set if the call was made with one'),
});
export type Me = z.output<typeof meSchema>;

const userPatchSchema = z.strictObject({ name: nameSchema.nullable().optional() });
export type UserPatch = z.output<typeof userPatchSchema>;

const passwordChangeSchema = z.strictObject({
  currentPassword: passwordSchema,
  newPassword: newPasswordSchema,
});
export type PasswordChange = z.output<typeof passwordChangeSchema>;

const passwordResetSchema = z.strictObject({ token: linkTokenSchema, password: newPasswordSchema });
export type PasswordReset = z.output<typeof passwordResetSchema>;

const emailVerificationSchema = z.strictObject({ token: linkTokenSchema, password: passwordSchema });
export type EmailVerification = z.output<typeof emailVerificationSchema>;

export const accountRoutes = {
  signup: {
    method: 'POST',
    path: `${API_BASE}/signup`,
    summary: 'Make an account, in a new organization or the inviting one, and log in',
    access: { scope: 'public' },
    body: signupSchema,
    status: 201,
    response: signedUpSchema,
    errors: ['FORBIDDEN', 'NOT_FOUND', 'CONFLICT', 'RATE_LIMITED'],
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
    access: { scope: 'caller' },
    response: meSchema,
  },
  update: {
    method: 'PATCH',
    path: `${API_BASE}/me`,
    summary: 'Change your name',
    access: { scope: 'user' },
    body: userPatchSchema,
    response: userSchema,
  },
  changePassword: {
    method: 'POST',
    path: `${API_BASE}/me/password`,
    summary: 'Change your password, and end your other logins',
    access: { scope: 'user' },
    body: passwordChangeSchema,
    status: 204,
    errors: ['RATE_LIMITED'],
  },
  requestReset: {
    method: 'POST',
    path: `${API_BASE}/password-resets`,
    summary: 'Mail a link that sets a new password, if the address has an account',
    access: { scope: 'public' },
    body: z.strictObject({ email: addressSchema }),
    status: 204,
    errors: ['CONFLICT', 'RATE_LIMITED'],
  },
  confirmReset: {
    method: 'POST',
    path: `${API_BASE}/password-resets/confirm`,
    summary:
      "Set a new password with a link's token, and end every login; if the address was unverified, API tokens too",
    access: { scope: 'public' },
    body: passwordResetSchema,
    status: 204,
    errors: ['NOT_FOUND'],
  },
  requestVerification: {
    method: 'POST',
    path: `${API_BASE}/me/email-verifications`,
    summary: 'Mail a link that verifies your address',
    access: { scope: 'user' },
    status: 204,
    errors: ['CONFLICT', 'RATE_LIMITED'],
  },
  confirmVerification: {
    method: 'POST',
    path: `${API_BASE}/email-verifications/confirm`,
    summary: "Verify an address with a link's token and the account's password",
    access: { scope: 'public' },
    body: emailVerificationSchema,
    response: userSchema,
    errors: ['NOT_FOUND', 'RATE_LIMITED'],
  },
} satisfies RouteGroup;
