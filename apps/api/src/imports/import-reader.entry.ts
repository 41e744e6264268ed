// Runs in a thread of its own, for one file.
import { createHash } from 'node:crypto';
import { parentPort, workerData } from 'node:worker_threads';
import { DEFINITION_FILES, Refusal, needsOf, storeRule } from '@understudy/core';
import { DEFAULT_RULE_KEY, tieOf } from '@understudy/core/api';
import { type ImportedRule, readImport } from '@understudy/core/importers';
import { type Job, type Outcome, type ReadRule, jobSchema } from './protocol';
import { loadFakerOnDemand } from '@understudy/platform/faker';

/** Samples and aliases can make rules far larger than their file. */
const MAX_STORED_LENGTH = 200 * 1024 * 1024;
const MAX_SUMMARY_LENGTH = 500;

const sha256 = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('hex');

function toStored({ key, definition }: ImportedRule): ReadRule {
  const { name, enabled, action, match } = definition;
  const isDefault = key === DEFAULT_RULE_KEY;
  const stored = storeRule(definition);
  const place = match.path ?? match.url ?? '*';
  const mock = definition.action === 'mock' ? definition.config : undefined;
  return {
    summary: {
      key,
      name,
      enabled,
      method: [match.method ?? '*'].flat().join('|'),
      path: (typeof place === 'string' ? place : place.regex).slice(0, MAX_SUMMARY_LENGTH),
      action,
      status: mock ? (mock.responses?.[0]?.status ?? mock.status ?? 200) : null,
    },
    ...stored,
    configSha256: sha256(stored.config),
    tie: tieOf({ isDefault, definition }),
    needsAdmission:
      isDefault || needsOf(definition).some(({ kind, name }) => kind !== 'file' || name === DEFINITION_FILES),
  };
}

function read({ bytes, ...context }: Job): Outcome {
  const { rules, files, ...rest } = readImport(bytes, context);
  if (rules.length > context.limits.rules + 1) {
    const limit = `${context.limits.rules} (UNDERSTUDY_MAX_RULES)`;
    throw new Refusal(
      'CONFLICT',
      `The file makes ${rules.length} rules, and a collection holds at most ${limit}.`,
    );
  }
  let length = 0;
  const stored = rules.map((rule) => {
    const read = toStored(rule);
    length += read.outline.length + read.config.length;
    if (length <= MAX_STORED_LENGTH) return read;
    const limit = `${MAX_STORED_LENGTH / 1024 / 1024} MiB`;
    throw new Refusal(
      'BODY_TOO_LARGE',
      `The file's rules would take more than ${limit}. Import a part of it.`,
    );
  });
  return { ...rest, rules: stored, files: files.map((file) => ({ ...file, sha256: sha256(file.bytes) })) };
}

loadFakerOnDemand();

try {
  parentPort?.postMessage(read(jobSchema.parse(workerData)));
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  parentPort?.postMessage({ code: error.code, message: error.message } satisfies Outcome);
}
