import type { X509Certificate } from 'node:crypto';
import { type Socket, isIP } from 'node:net';
import { TLSSocket } from 'node:tls';
import type { TlsDetail } from '@understudy/core';
import { isProxyConnection } from '@understudy/platform/egress';
import type { UpstreamObserver } from './stream';

const MAX_CHAIN = 10;
const MAX_ALT_NAMES = 50;

const tlsDetails = new WeakMap<Socket, TlsDetail>();

/** Reports the phases in which a new connection is made, and of any connection its TLS. */
export function observeConnection(socket: Socket, hostname: string, observer: UpstreamObserver): void {
  if (socket.connecting) {
    // The guard resolves the name before there is a socket.
    if (!isIP(hostname)) observer.ended('dns');
    socket.once('connect', () => observer.ended('connect'));
  }
  if (!(socket instanceof TLSSocket) || isProxyConnection(socket)) return;
  if (socket.getPeerFinished()) {
    observer.secured(tlsDetailOf(socket));
    return;
  }
  // A tunnel through the upstream proxy is connected before its handshake begins.
  if (!socket.connecting) observer.ended('connect');
  socket.once('secureConnect', () => {
    observer.ended('tls');
    observer.secured(tlsDetailOf(socket));
  });
}

/** A connection may have been opened by a request that was not captured. */
function tlsDetailOf(socket: TLSSocket): TlsDetail {
  const detail = tlsDetails.get(socket) ?? describeTls(socket);
  tlsDetails.set(socket, detail);
  return detail;
}

function describeTls(socket: TLSSocket): TlsDetail {
  const chain: X509Certificate[] = [];
  for (
    let link = socket.getPeerX509Certificate();
    link && chain.length < MAX_CHAIN;
    link = link.issuerCertificate
  ) {
    chain.push(link);
  }
  return {
    version: socket.getProtocol(),
    cipher: socket.getCipher().standardName,
    authorized: socket.authorized,
    chain: chain.map((certificate) => ({
      subject: oneLine(certificate.subject),
      issuer: oneLine(certificate.issuer),
      altNames: certificate.subjectAltName?.split(', ', MAX_ALT_NAMES) ?? [],
      validFrom: Date.parse(certificate.validFrom) || 0,
      validTo: Date.parse(certificate.validTo) || 0,
      serialNumber: certificate.serialNumber,
      fingerprint256: certificate.fingerprint256,
    })),
  };
}

/** Node gives undefined for an empty name. */
function oneLine(name: string | undefined): string {
  return name?.replaceAll('\n', ', ') ?? '';
}
