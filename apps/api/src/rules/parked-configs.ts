import { type ActionName, EXACT_FIELDS, type JsonValue, parseJson } from '@understudy/core';
import { z } from 'zod';

/** Each config is kept as the text that it was stored as, so that nothing in it is respelled. */
const parkedSchema = z.record(z.string(), z.string());

export function parkedConfig(parkedConfigs: string, action: ActionName): JsonValue | undefined {
  const config = parkedSchema.parse(JSON.parse(parkedConfigs))[action];
  return config === undefined ? undefined : parseJson(config, { exactUnder: EXACT_FIELDS });
}

/** The parked configs of a rule that goes from one action to another. */
export function afterSwitch(
  { parkedConfigs, config }: { parkedConfigs: string; config: string },
  from: ActionName,
  to: ActionName,
): string {
  if (from === to) return parkedConfigs;
  return JSON.stringify({
    ...parkedSchema.parse(JSON.parse(parkedConfigs)),
    [from]: config,
    [to]: undefined,
  });
}
