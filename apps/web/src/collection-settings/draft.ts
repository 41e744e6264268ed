import type { Collection, CollectionPatch } from '@understudy/core/api';

/** The form's values: lists as the text that was typed, and an emptied number as undefined. */
export interface Draft {
  name: string;
  targetUrl: string;
  paused: boolean;
  requireKey: boolean;
  cors: boolean;
  capture: boolean;
  rewriteRedirects: boolean;
  rewriteCookies: boolean;
  verifyUpstreamTls: boolean;
  upstreamProtocol: Collection['settings']['upstreamProtocol'];
  retentionDays: number | undefined;
  breakpointTimeout: number | undefined;
  upstreamTimeoutMs: number | undefined;
  floorMs: number | undefined;
  floorVariation: number | undefined;
  floorMsPerWord: number | undefined;
  redactHeaders: string;
  tlsPassthrough: string;
  upstreamCa: string;
  /** Both are empty if there is no client certificate. */
  certVariable: string;
  keyVariable: string;
}

export function draftOf({ name, targetUrl, settings }: Collection): Draft {
  const {
    minResponseTime,
    redactHeaders,
    tlsPassthrough,
    upstreamCa = '',
    clientCertificate,
    ...plain
  } = settings;
  return {
    ...plain,
    name,
    targetUrl: targetUrl ?? '',
    floorMs: minResponseTime?.ms,
    floorVariation: minResponseTime?.variation,
    floorMsPerWord: minResponseTime?.msPerWord,
    redactHeaders: redactHeaders.join(', '),
    tlsPassthrough: tlsPassthrough.join(', '),
    upstreamCa,
    certVariable: clientCertificate?.certVariable ?? '',
    keyVariable: clientCertificate?.keyVariable ?? '',
  };
}

function inApiForm(draft: Draft): Required<CollectionPatch> {
  const {
    name,
    targetUrl,
    floorMs,
    floorVariation: variation,
    floorMsPerWord: msPerWord,
    certVariable,
    keyVariable,
    ...settings
  } = draft;
  const listIn = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);
  const hasFloor = floorMs !== undefined || variation !== undefined || msPerWord !== undefined;
  return {
    name,
    targetUrl: targetUrl.trim() || null,
    settings: {
      ...settings,
      // Zero is out of range, so the API answers with the least that is allowed.
      retentionDays: settings.retentionDays ?? 0,
      breakpointTimeout: settings.breakpointTimeout ?? 0,
      upstreamTimeoutMs: settings.upstreamTimeoutMs ?? 0,
      minResponseTime: hasFloor ? { ms: floorMs ?? 0, variation, msPerWord } : null,
      redactHeaders: listIn(settings.redactHeaders),
      tlsPassthrough: listIn(settings.tlsPassthrough),
      upstreamCa: settings.upstreamCa.trim() || null,
      clientCertificate: certVariable || keyVariable ? { certVariable, keyVariable } : null,
    },
  };
}

function changed<Fields extends object>(before: Fields, after: Fields): Partial<Fields> {
  const changes: Partial<Fields> = {};
  for (const name in after) {
    if (JSON.stringify(before[name]) !== JSON.stringify(after[name])) changes[name] = after[name];
  }
  return changes;
}

/** Only what differs, so that saving does not undo what a teammate changed meanwhile. Undefined if nothing does. */
export function patchBetween(saved: Draft, edited: Draft): CollectionPatch | undefined {
  const [before, after] = [inApiForm(saved), inApiForm(edited)];
  const patch = changed(before, after);
  if (patch.settings) patch.settings = changed(before.settings, after.settings);
  return Object.keys(patch).length > 0 ? patch : undefined;
}
