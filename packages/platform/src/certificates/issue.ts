import 'reflect-metadata';
import { KeyObject, createPrivateKey, randomBytes, webcrypto } from 'node:crypto';
import { isIP } from 'node:net';
import * as x509 from '@peculiar/x509';

/** Both in PEM form. */
export interface Credential {
  cert: string;
  key: string;
}

export type Issuer = (host: string) => Promise<Credential>;

const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
const DAY_MS = 86_400_000;
const AUTHORITY_DAYS = 3650;
const LEAF_DAYS = 90;
const MAX_COMMON_NAME_LENGTH = 64;

function newKeys(): Promise<webcrypto.CryptoKeyPair> {
  return webcrypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify']);
}

function pemOf(key: webcrypto.CryptoKey): string {
  return KeyObject.from(key).export({ type: 'pkcs8', format: 'pem' }).toString();
}

/** Valid from two days ago, for clients whose clocks are behind. */
function validFor(days: number): { serialNumber: string; notBefore: Date; notAfter: Date } {
  return {
    serialNumber: `4${randomBytes(16).toString('hex').slice(1)}`,
    notBefore: new Date(Date.now() - 2 * DAY_MS),
    notAfter: new Date(Date.now() + days * DAY_MS),
  };
}

/** `label` makes the name unique: trust stores and verifiers tell authorities apart by name. */
export async function createAuthority(label: string): Promise<Credential> {
  const keys = await newKeys();
  const certificate = await x509.X509CertificateGenerator.createSelfSigned(
    {
      ...validFor(AUTHORITY_DAYS),
      name: [{ O: ['Understudy'] }, { CN: [`Understudy CA ${label}`] }],
      signingAlgorithm: ALGORITHM,
      keys,
      extensions: [
        new x509.BasicConstraintsExtension(true, 0, true),
        new x509.KeyUsagesExtension(x509.KeyUsageFlags.keyCertSign | x509.KeyUsageFlags.cRLSign, true),
        await x509.SubjectKeyIdentifierExtension.create(keys.publicKey, false, webcrypto),
      ],
    },
    webcrypto,
  );
  return { cert: `${certificate.toString('pem')}\n`, key: pemOf(keys.privateKey) };
}

/** An issuer's leaves share one key, which is never stored. */
export async function issuerFor(authority: Credential): Promise<Issuer> {
  const certificate = new x509.X509Certificate(authority.cert);
  const pkcs8 = createPrivateKey(authority.key).export({ type: 'pkcs8', format: 'der' });
  const signingKey = await webcrypto.subtle.importKey('pkcs8', pkcs8, ALGORITHM, false, ['sign']);
  const keys = await newKeys();
  const key = pemOf(keys.privateKey);
  const publicKey = await x509.PublicKey.create(keys.publicKey, webcrypto);
  const extensions = [
    new x509.BasicConstraintsExtension(false, undefined, true),
    new x509.KeyUsagesExtension(x509.KeyUsageFlags.digitalSignature, true),
    new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.serverAuth]),
    await x509.SubjectKeyIdentifierExtension.create(publicKey, false, webcrypto),
    await x509.AuthorityKeyIdentifierExtension.create(certificate.publicKey, false, webcrypto),
  ];

  return async (host) => {
    const name = new x509.SubjectAlternativeNameExtension([{ type: isIP(host) ? 'ip' : 'dns', value: host }]);
    const leaf = await x509.X509CertificateGenerator.create(
      {
        ...validFor(LEAF_DAYS),
        subject: [{ O: ['Understudy'] }, ...(host.length <= MAX_COMMON_NAME_LENGTH ? [{ CN: [host] }] : [])],
        issuer: certificate.subjectName,
        signingAlgorithm: ALGORITHM,
        publicKey,
        signingKey,
        extensions: [...extensions, name],
      },
      webcrypto,
    );
    return { cert: leaf.toString('pem'), key };
  };
}
