import { X509Certificate, createPrivateKey } from 'node:crypto';
import { type SecureContext, createSecureContext, rootCertificates } from 'node:tls';
import type { Settings } from '@understudy/core';
import { LRUCache } from 'lru-cache';
import { EgressError } from './egress-error';

const MAX_CONTEXTS = 200;

/** The setting with the values of its variables. They are judged only once a TLS connection needs them. */
export interface ClientCertificate {
  certVariable: string;
  keyVariable: string;
  cert: string | undefined;
  key: string | undefined;
}

export interface TlsOptions {
  /** Certificates to trust besides the usual ones, in PEM form. */
  extraCa: string | undefined;
  clientCertificate: ClientCertificate | undefined;
}

export function tlsOptionsOf(
  { upstreamCa, clientCertificate: names }: Settings,
  variables: ReadonlyMap<string, string>,
): TlsOptions {
  return {
    extraCa: upstreamCa,
    clientCertificate: names && {
      ...names,
      cert: variables.get(names.certVariable),
      key: variables.get(names.keyVariable),
    },
  };
}

export function sameTlsOptions(one: TlsOptions, other: TlsOptions): boolean {
  const [a, b] = [one.clientCertificate, other.clientCertificate];
  const sameNames = a?.certVariable === b?.certVariable && a?.keyVariable === b?.keyVariable;
  return one.extraCa === other.extraCa && sameNames && a?.cert === b?.cert && a?.key === b?.key;
}

/** They are kept, because reading the root certificates takes tens of milliseconds. */
export class SecureContexts {
  private readonly kept = new LRUCache<string, SecureContext>({ max: MAX_CONTEXTS });

  /** Undefined where Node's own will do. Throws an EgressError for a client certificate that cannot be used. */
  contextFor({ extraCa, clientCertificate }: TlsOptions): SecureContext | undefined {
    if (extraCa === undefined && !clientCertificate) return undefined;
    const id = JSON.stringify([extraCa, clientCertificate]);
    const context =
      this.kept.get(id) ??
      createSecureContext({
        ...(extraCa !== undefined && { ca: [...rootCertificates, extraCa] }),
        ...(clientCertificate && checked(clientCertificate)),
      });
    this.kept.set(id, context);
    return context;
  }
}

function checked({ certVariable, keyVariable, cert, key }: ClientCertificate): { cert: string; key: string } {
  if (cert === undefined) throw unusable(certVariable, 'is not set');
  if (key === undefined) throw unusable(keyVariable, 'is not set');
  const leaf = unlessItThrows(() => new X509Certificate(cert));
  if (!leaf) throw unusable(certVariable, 'holds no certificate in PEM form');
  const privateKey = unlessItThrows(() => createPrivateKey(key));
  if (!privateKey) throw unusable(keyVariable, 'holds no unencrypted private key in PEM form');
  // OpenSSL accepts a key of another type than the certificate's, and then presents nothing.
  if (!leaf.checkPrivateKey(privateKey))
    throw unusable(keyVariable, `is not the key of the first certificate in "${certVariable}"`);
  if (!unlessItThrows(() => createSecureContext({ cert, key })))
    throw unusable(certVariable, 'holds a chain that is damaged, or too weak for TLS');
  return { cert, key };
}

function unusable(variable: string, fault: string): EgressError {
  return new EgressError(`the variable "${variable}", which the setting clientCertificate names, ${fault}`);
}

/** The error is dropped, so that nothing of a key can reach a message. */
function unlessItThrows<Result>(make: () => Result): Result | undefined {
  try {
    return make();
  } catch {
    return undefined;
  }
}
