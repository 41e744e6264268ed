import { z } from 'zod';

const claimsSchema = z.object({
  email: z.string().optional().catch(undefined),
  email_verified: z.unknown().optional(),
  // Microsoft Entra ID's word for it: the owner of the address's domain is verified.
  xms_edov: z.unknown().optional(),
});

// Amazon Cognito and Entra ID may write a flag as text.
const yes = z.literal([true, 'true', 1, '1']);

/**
 * The address that an OpenID provider has verified, by its user info or else by its ID token, whose signature
 * has been checked by now. A flag speaks only for the address beside it.
 */
export function verifiedEmailIn(userInfo: unknown, idToken: string | undefined): string | undefined {
  for (const claims of [userInfo, payloadOf(idToken)]) {
    const { email, email_verified, xms_edov } = claimsSchema.safeParse(claims).data ?? {};
    const flag = email_verified ?? xms_edov;
    if (email !== undefined && flag !== undefined) return yes.safeParse(flag).success ? email : undefined;
  }
  return undefined;
}

function payloadOf(idToken: string | undefined): unknown {
  const payload = idToken?.split('.')[1];
  return payload && JSON.parse(Buffer.from(payload, 'base64url').toString());
}
