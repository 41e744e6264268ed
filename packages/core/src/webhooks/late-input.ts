import { Call } from '../http/call';
import type { Slot } from '../templates/parse-template';
import type { TemplateScope } from '../templates/placeholders';

/** A scope for when the request is long gone. */
export function scopeWithoutCall(nowMs: number, variables: ReadonlyMap<string, string>): TemplateScope {
  const call = new Call({ method: 'GET', pathAndQuery: '', headers: [], direction: 'in', target: undefined });
  return { call, variables, nowMs, random: () => 0, maxLength: Infinity };
}

/**
 * Whether a placeholder waits for the first attempt, as the time and variables do. It is found by watching what
 * the placeholder reads, so that a new kind of placeholder needs no entry here.
 */
export function lateInputOf(slot: Slot): { variable?: string } | undefined {
  let input: { variable?: string } | undefined;
  const variables = new Map<string, string>();
  variables.get = (variable) => {
    input = { variable };
    return undefined;
  };
  slot.evaluate({
    ...scopeWithoutCall(0, variables),
    get nowMs() {
      input = {};
      return 0;
    },
  });
  return input;
}
