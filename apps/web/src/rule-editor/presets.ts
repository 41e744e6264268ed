import { CloudOff, Dices, Hourglass, type LucideIcon, Scissors, TrafficCone } from 'lucide-react';
import type { MenuEntry } from '@/ui/menu';
import type { Configs, Draft } from './draft';

export interface Preset {
  id: string;
  label: string;
  hint: string;
  icon: LucideIcon;
  fields: Pick<Draft, 'action' | 'configs' | 'probability'>;
  /** For a model's reply, which can fail in its provider's own format. */
  ofLlm?: Configs['llm'];
  /** For a gRPC method, whose clients read a status of gRPC's and not of HTTP's. */
  ofGrpc?: Configs['grpc'];
}

const failing = (
  status: number,
  type: string,
  message: string,
): { status: number; body: { error: Record<string, string> } } => ({
  status,
  body: { error: { type, message } },
});

const EVENTS = ['one', 'two', 'three', 'four'].map((word) => `data: {"text": "${word}"}\n\n`).join('');

export const PRESETS: Preset[] = [
  {
    id: 'rate-limited',
    label: 'Rate-limited',
    hint: '429 after 5 calls in 10 s',
    icon: TrafficCone,
    fields: { action: 'rate-limit', configs: { 'rate-limit': { limit: 5, windowMs: 10_000 } } },
  },
  {
    id: 'flaky',
    label: 'Flaky',
    hint: '500 for 3 calls in 10',
    icon: Dices,
    ofGrpc: { status: { code: 'INTERNAL', message: 'Something went wrong.' } },
    fields: {
      action: 'mock',
      probability: 0.3,
      configs: { mock: failing(500, 'server_error', 'Something went wrong.') },
    },
  },
  {
    id: 'timeout',
    label: 'Timeout',
    hint: 'Never answers',
    icon: Hourglass,
    fields: { action: 'fault', configs: { fault: { kind: 'hang' } } },
  },
  {
    id: 'outage',
    label: 'Outage',
    hint: '503 for every call',
    icon: CloudOff,
    ofGrpc: { status: { code: 'UNAVAILABLE', message: 'The service is down.' } },
    fields: {
      action: 'mock',
      configs: {
        mock: { ...failing(503, 'unavailable', 'The service is down.'), headers: { 'retry-after': '30' } },
      },
    },
  },
  {
    id: 'cut-stream',
    label: 'Cut stream',
    hint: 'Closes halfway through',
    icon: Scissors,
    ofLlm: { cutAfterTokens: 3 },
    fields: {
      action: 'fault',
      configs: {
        fault: { kind: 'truncate', headers: { 'content-type': 'text/event-stream' }, body: EVENTS },
      },
    },
  },
];

/** Above the usual 100, so that a new failure comes before the rules that it disturbs. */
const FAILURE_PRIORITY = 200;

/** What a rule matches is kept. */
export function withPreset(draft: Draft, { label, fields, ofLlm, ofGrpc }: Preset): Draft {
  const { action, configs } = draft;
  if (action === 'llm' && ofLlm)
    return { ...draft, configs: { ...configs, llm: { ...configs.llm, ...ofLlm } } };
  return {
    name: label,
    priority: FAILURE_PRIORITY,
    ...draft,
    probability: undefined,
    ...fields,
    configs: { ...configs, ...fields.configs },
    ...(action === 'grpc' && ofGrpc && { action, configs: { ...configs, grpc: ofGrpc } }),
  };
}

export const presetMenu = (choose: (preset: Preset) => void): MenuEntry[] =>
  PRESETS.map((preset) => ({ ...preset, onSelect: () => choose(preset) }));
