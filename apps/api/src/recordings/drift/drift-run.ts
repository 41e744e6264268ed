import {
  type ActionConfigs,
  type CompiledRule,
  type Limits,
  headerListOf,
  stringifyJson,
} from '@understudy/core';
import {
  type DriftCheck,
  type DriftReport,
  type DriftRequest,
  MAX_DRIFT_CHECKS,
  compareAnswers,
  probeOf,
  updatedConfig,
} from '@understudy/core/api';
import type { LatestRequest } from './latest-requests';
import { type Surroundings, mockAnswers } from './mock-answers';
import { type Line, ProbeFailed, type Received, sendProbe } from './send-probe';

const REQUESTS_AT_ONCE = 4;
const MAX_RUN_MS = 60_000;
const MAX_UPDATES_LENGTH = 32 * 1024 * 1024;

/** Anything shorter, such as `Bearer`, would be found in bodies by chance. */
const MIN_CREDENTIAL_LENGTH = 8;
const CREDENTIAL_HEADER = /auth|key|token|secret|cookie|session|signature|password/i;

export interface Subject {
  rule: CompiledRule;
  label: string;
  version: number;
  config: ActionConfigs['mock'];
  latest: LatestRequest | undefined;
}

interface Setting {
  request: DriftRequest;
  targetUrl: string | null;
  limits: Limits;
  line: Line;
  around: Surroundings;
}

/** One check of a collection's mocks, within its bounds in count, time and size. */
export class DriftRun {
  private readonly endsAt = Date.now() + MAX_RUN_MS;
  private sent = 0;
  private updatesLength = 0;

  constructor(private readonly setting: Setting) {}

  async report(subjects: Subject[]): Promise<DriftReport> {
    const results = new Map<Subject, DriftCheck | string>();
    const waiting = subjects.values();
    const work = async (): Promise<void> => {
      for (const subject of waiting) results.set(subject, await this.check(subject));
    };
    await Promise.all(Array.from({ length: REQUESTS_AT_ONCE }, work));

    const items: DriftCheck[] = [];
    const skipped: DriftReport['skipped'] = [];
    for (const subject of subjects) {
      const result = results.get(subject);
      if (typeof result === 'string')
        skipped.push({ ruleId: subject.rule.id, label: subject.label, reason: result });
      else if (result) items.push(result);
    }
    const count = (wanted: DriftCheck['outcome']): number =>
      items.filter(({ outcome }) => outcome === wanted).length;
    return {
      checked: items.length - count('failed'),
      drifted: count('drifted'),
      failed: count('failed'),
      items,
      skipped,
    };
  }

  /** Gives the reason, as text, if nothing was sent. */
  private async check(subject: Subject): Promise<DriftCheck | string> {
    const { request, targetUrl, limits, line, around } = this.setting;
    const { rule, label, latest } = subject;
    if (!latest)
      return `No ${[...new Set(['GET', ...request.methods])].join(' or ')} request for it has been captured.`;
    const probe = probeOf(latest.entry, {
      targetUrl,
      hosts: request.hosts,
      headers: headerListOf(request.headers),
    });
    if (typeof probe === 'string') return probe;
    if (this.sent >= MAX_DRIFT_CHECKS || Date.now() > this.endsAt) {
      return `A run checks at most ${MAX_DRIFT_CHECKS} mocks, and starts none after ${MAX_RUN_MS / 1000} s. Name this one in \`ruleIds\`.`;
    }
    this.sent++;
    const mocked = await mockAnswers(rule, latest.call, around);
    if (typeof mocked === 'string') return mocked;

    const { method, target, pathAndQuery, omittedHeaders } = probe;
    const heading = {
      ruleId: rule.id,
      label,
      trafficId: latest.entry.id,
      method,
      url: target.origin + pathAndQuery,
      omittedHeaders,
    };
    try {
      const real = await sendProbe(probe, latest.call.body?.bytes ?? new Uint8Array(), line);
      const text = new TextDecoder().decode(real.body);
      const compared = compareAnswers(mocked, { status: real.status, text }, limits.jsonDepth);
      if (!compared) return 'It has no answer to compare.';
      const { step, status, changes, drifted } = compared;
      const remedy = drifted ? this.remedy(subject, step, real, text) : { update: null, note: null };
      return { ...heading, outcome: drifted ? 'drifted' : 'same', status, changes, ...remedy };
    } catch (error) {
      if (!(error instanceof ProbeFailed)) throw error;
      return { ...heading, outcome: 'failed', status: null, changes: [], update: null, note: error.message };
    }
  }

  private remedy(
    { config, version }: Subject,
    step: number,
    real: Received,
    text: string,
  ): Pick<DriftCheck, 'update' | 'note'> {
    const none = (note: string): Pick<DriftCheck, 'update' | 'note'> => ({ update: null, note });
    if (real.isEventStream) return none('The real answer is an event stream. Record it to update the mock.');
    if (real.status < 200 || real.status > 599) return none(`A mock cannot answer ${real.status}.`);
    const echoed = this.echoedHeader(text);
    if (echoed) return none(`The real answer repeats your ${echoed} header, which a mock would give away.`);

    const update = updatedConfig(config, step, real, this.setting.limits.jsonDepth);
    this.updatesLength += stringifyJson(update.config).length;
    if (this.updatesLength > MAX_UPDATES_LENGTH)
      return none('This report has no room for its update. Check it alone, by `ruleIds`.');
    return {
      update: { config: update.config, expectedVersion: version },
      note: update.losesPlaceholders
        ? "The update replaces the body's placeholders with the real values."
        : null,
    };
  }

  private echoedHeader(text: string): string | undefined {
    const isEchoed = (value: string): boolean =>
      value.split(/[\s;,=]+/).some((word) => word.length >= MIN_CREDENTIAL_LENGTH && text.includes(word));
    return Object.entries(this.setting.request.headers).find(
      ([name, values]) => CREDENTIAL_HEADER.test(name) && [values].flat().some(isEchoed),
    )?.[0];
  }
}
