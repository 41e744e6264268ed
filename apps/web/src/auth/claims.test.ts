import { verifiedEmailIn } from './claims';

const email = 'owner@example.test';
const tokenWith = (claims) => `head.${Buffer.from(JSON.stringify(claims)).toString('base64url')}.signature`;

test.each([
  [{ email, email_verified: true }, {}, email],
  [{ email, email_verified: 'true' }, {}, email],
  [{ email }, { email, email_verified: true }, email],
  [{}, { email, xms_edov: true }, email],
  [{ email }, { email, xms_edov: '1' }, email],
  [{ email: 'other@example.test' }, { email, xms_edov: true }, email],
  [{ email }, { email }, undefined],
  [{ email }, { email, xms_edov: false }, undefined],
  [{ email }, { email, xms_edov: '0' }, undefined],
  [{ email }, { xms_edov: true }, undefined],
  [{ email, email_verified: false }, { email, email_verified: true }, undefined],
  [{ email: 7, email_verified: true }, {}, undefined],
])('the user info %j and the ID token %j give %s', (userInfo, idClaims, expected) => {
  expect(verifiedEmailIn(userInfo, tokenWith(idClaims))).toBe(expected);
});
