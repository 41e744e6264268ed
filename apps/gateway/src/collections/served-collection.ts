import type { RuleTable, Services, Settings, Target } from '@understudy/core';
import type { Masking } from '../traces/masking';
import type { EphemeralSessions } from './ephemeral-sessions';
import type { ServedFile } from './files';
import type { ServedSession, Controls } from './controls';

/** A collection at one revision, ready to serve. It is replaced whole, and never changed. */
export interface ServedCollection {
  id: string;
  orgId: string;
  revision: number;
  key: string;
  /** Stands for its id where an upstream can see it. */
  fingerprint: string;
  target: Target | undefined;
  settings: Settings;
  /** The variables that are not secret. */
  plainVariables: ReadonlyMap<string, string>;
  /** With the secret ones, for what goes upstream. */
  allVariables: ReadonlyMap<string, string>;
  masking: Masking;
  files: ReadonlyMap<string, ServedFile>;
  /** Undefined unless some of the files are gRPC definitions. */
  services: Services | undefined;
  controls: Controls;
  ephemeral: EphemeralSessions;
  table: RuleTable;
  /** By rule id, a guess at the memory that each rule takes. */
  ruleBytes: ReadonlyMap<string, number>;
  /** Of those rules and the files. */
  bytes: number;
}

const UNTOUCHED: ServedSession = { epoch: 0, seed: null, strict: false, offline: false };

export function sessionIn({ ephemeral, controls }: ServedCollection, name: string): ServedSession {
  return ephemeral.get(name) ?? controls.sessions.get(name) ?? UNTOUCHED;
}
