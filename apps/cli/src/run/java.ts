// Java reads none of the usual variables. It takes system properties, and a trust store in a format of its own.
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Binding } from '@understudy/client/bind';

/** That of Java's own store, which some libraries assume. It protects nothing: the certificates are public. */
const PASSWORD = 'changeit';
/** Java lets these override JAVA_TOOL_OPTIONS. */
const STRONGER_VARIABLES = ['JDK_JAVA_OPTIONS', '_JAVA_OPTIONS'];

/** Java sends no credentials to a proxy, so `proxy` must ask for none. `trusted` is in PEM form. */
export function javaEnvironment(proxy: Binding, trusted: string, folder: string): NodeJS.ProcessEnv {
  const trustStore = join(folder, 'truststore.jks');
  writeFileSync(trustStore, trustStoreOf(trusted));
  const properties = Object.entries({
    'http.proxyHost': proxy.host,
    'http.proxyPort': proxy.port,
    'https.proxyHost': proxy.host,
    'https.proxyPort': proxy.port,
    // To any list but the empty one, Java adds localhost.
    'http.nonProxyHosts': '',
    'javax.net.ssl.trustStore': trustStore,
    'javax.net.ssl.trustStoreType': 'JKS',
    'javax.net.ssl.trustStorePassword': PASSWORD,
  });
  const options = properties.map(([name, value]) => quoted(`-D${name}=${value}`));
  const { env } = process;
  const overriding = STRONGER_VARIABLES.filter((variable) =>
    properties.some(([name]) => env[variable]?.includes(`-D${name}`)),
  );
  // Of two values for one property, Java takes the later.
  return Object.fromEntries(
    ['JAVA_TOOL_OPTIONS', ...overriding].map((name) => [
      name,
      [env[name], ...options].filter(Boolean).join(' '),
    ]),
  );
}

/** Java knows no escapes here, but it joins quoted parts that touch. */
function quoted(option: string): string {
  return /[\s'"]/.test(option) ? `"${option.replaceAll('"', `"'"'"`)}"` : option;
}

/** A JKS file, which every version of Java reads. */
function trustStoreOf(pem: string): Buffer {
  const [MAGIC, VERSION, TRUSTED_CERTIFICATE] = [0xfeedfeed, 2, 2];
  const found = [...pem.matchAll(/-----BEGIN CERTIFICATE-----([^-]+)-----END/g)];
  const certificates = [...new Set(found.map(([, base64 = '']) => base64.replace(/\s/g, '')))];
  const entries = certificates.flatMap((base64, at) => {
    const [createdAt, der] = [Buffer.alloc(8), Buffer.from(base64, 'base64')];
    return [uint32(TRUSTED_CERTIFICATE), text(`ca-${at}`), createdAt, text('X.509'), uint32(der.length), der];
  });
  const store = Buffer.concat([uint32(MAGIC), uint32(VERSION), uint32(certificates.length), ...entries]);
  // The format's checksum starts with the password in UTF-16BE, and then these very words.
  const checksum = createHash('sha1')
    .update(Buffer.from(PASSWORD, 'utf16le').swap16())
    .update('Mighty Aphrodite');
  return Buffer.concat([store, checksum.update(store).digest()]);
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function text(short: string): Buffer {
  return Buffer.concat([Buffer.from([0, short.length]), Buffer.from(short)]);
}
