import { identityProvidersIn } from './identity-providers';

test('a provider is on only with all of its variables', () => {
  const id = { UNDERSTUDY_GITHUB_CLIENT_ID: 'id' };
  expect(identityProvidersIn({})).toEqual({});
  expect(() => identityProvidersIn(id)).toThrow(/set UNDERSTUDY_GITHUB_CLIENT_SECRET too/);
  expect(identityProvidersIn({ ...id, UNDERSTUDY_GITHUB_CLIENT_SECRET: 'secret' })).toEqual({
    github: { clientId: 'id', clientSecret: 'secret' },
  });
});

test('an issuer that is no URL is named', () => {
  const client = { UNDERSTUDY_OIDC_CLIENT_ID: 'id', UNDERSTUDY_OIDC_CLIENT_SECRET: 'secret' };
  expect(() => identityProvidersIn({ ...client, UNDERSTUDY_OIDC_ISSUER: 'id.example.test' })).toThrow(
    /ISSUER must be a URL.*"id.example.test"/,
  );
});
