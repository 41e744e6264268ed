import type { ClientRequest } from 'node:http';
import { type Socket, isIP } from 'node:net';
import { TLSSocket } from 'node:tls';
import type { X509Certificate } from 'node:crypto';
import type { TlsDetail } from '@understudy/core';
import type { Trace } from '../capture/trace';

const MAX_CHAIN = 10;
const MAX_ALT_NAMES = 50;

const tlsDetails = new WeakMap<Socket, TlsDetail>();

/** Notes how long each phase of an upstream request takes, and what is known of its TLS. */
export function observe(request: ClientRequest, trace: Trace): void {
  let mark = performance.now();
  const lap = (phase: Parameters<Trace['spend']>[0]): void => {
    const now = performance.now();
    trace.spend(phase, now - mark);
    mark = now;
  };

  request.on('socket', (socket) => {
    if (!socket.connecting) {
      if (socket instanceof TLSSocket) trace.tls = tlsDetailOf(socket);
      return;
    }
    // The guard resolves the name before there is a socket.
    if (!isIP(request.host)) lap('dns');
    socket.once('connect', () => lap('connect'));
    if (!(socket instanceof TLSSocket)) return;
    socket.once('secureConnect', () => {
      lap('tls');
      trace.tls = tlsDetailOf(socket);
    });
  });
  let answered = false;
  request.on('finish', () => {
    if (!answered) lap('send');
  });
  request.on('response', (response) => {
    answered = true;
    lap('wait');
    const injectedBefore = trace.idleMs;
    response.on('end', () => {
      // A body is read only once it is wanted, so it also lies waiting through delays and pauses.
      mark = Math.min(performance.now(), mark + trace.idleMs - injectedBefore);
      lap('receive');
    });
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
