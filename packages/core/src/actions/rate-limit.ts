import { z } from 'zod';
import type { RuleState } from '../state/rule-state';
import type { Action, CompiledAction, Rejection, StateHook } from './action';

const DAY_MS = 86_400_000;

export const rateLimitConfigSchema = z.strictObject({
  limit: z.int().min(0).describe('How many requests pass in a window'),
  windowMs: z
    .int()
    .min(1)
    .max(DAY_MS)
    .describe('A window opens with the first request after the last one closed'),
});
type RateLimitConfig = z.infer<typeof rateLimitConfigSchema>;

export interface RateLimit extends CompiledAction, RateLimitConfig {
  kind: 'rate-limit';
  stateHook: StateHook;
}

interface RateLimitWindow {
  closesAt: number;
  passed: number;
}

/** A modifier while requests pass, and the answer to one that does not. */
export const rateLimit: Action<RateLimitConfig, RateLimit> = {
  role: 'modifier',
  compile: (config) => ({
    kind: 'rate-limit',
    readsRequestBody: false,
    ...config,
    stateHook: {
      keys: (ruleKey) => [windowKey(ruleKey)],
      step: (ruleKey, state, nowMs) => countOrReject(config, ruleKey, state, nowMs),
    },
  }),
};

/** Sessions have their windows stored under this name, so it may never change. */
function windowKey(ruleKey: string): string {
  return `window ${ruleKey}`;
}

/** Gives undefined when no window is open. */
export function rateLimitWindow(
  ruleKey: string,
  state: RuleState,
  nowMs: number,
): RateLimitWindow | undefined {
  const [closesAt = 0, passed = 0] = state.get(windowKey(ruleKey))?.split(' ').map(Number) ?? [];
  return nowMs < closesAt ? { closesAt, passed } : undefined;
}

function countOrReject(
  { limit, windowMs }: RateLimitConfig,
  ruleKey: string,
  state: RuleState,
  nowMs: number,
): Rejection | undefined {
  const open = rateLimitWindow(ruleKey, state, nowMs);
  // An edit that shortens the window applies at once.
  const closesAt = Math.min(open?.closesAt ?? Infinity, nowMs + windowMs);
  const { passed = 0 } = open ?? {};
  const passes = passed < limit;
  if (passes || (open && closesAt < open.closesAt))
    state.set(windowKey(ruleKey), `${closesAt} ${passed + Number(passes)}`);
  return passes ? undefined : { retryAfterMs: closesAt - nowMs };
}
