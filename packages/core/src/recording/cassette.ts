import type { ResponseConfig } from '../importers/exchanges/literal-response';
import { tryJson } from '../json/parse';
import { stringifyJson } from '../json/stringify';
import { DEFAULT_LIMITS } from '../limits';
import { compareOrderKeys, orderKey } from '../rules/order';
import { type CollectionDocument, DOCUMENT_VERSION } from '../sync/document';
import { withinLimits } from '../traffic/misses';
import type { Recording } from './record-mocks';

/** An export of the mocks, in evaluation order. It has no id and no time of its own, so recording again changes little. */
export function cassetteOf({ mocks }: Recording, abandoned?: Recording): CollectionDocument {
  const keys = new Set<string>();
  const rules = mocks
    .map(({ definition }, position) => ({
      definition,
      order: orderKey({ ...definition, isDefault: false, position }),
    }))
    .sort((a, b) => compareOrderKeys(a.order, b.order))
    .map(({ definition }) => {
      const { name, config } = definition;
      const key = keys.has(name) ? `${name.slice(0, 190)} ${keys.size}` : name;
      keys.add(key);
      const responses = config.responses?.map(withJsonBody);
      return {
        key,
        rule: { ...definition, config: { ...withJsonBody(config), ...(responses && { responses }) } },
      };
    });
  // These come last, so that a call which was tried again gets its answer at once.
  const hanging = (abandoned?.mocks ?? []).map(({ definition: { name, match } }, at) => ({
    key: `abandoned ${at + 1}`,
    rule: { name, enabled: true, priority: 0, match, action: 'fault', config: { kind: 'hang' } } as const,
  }));
  return { understudy: DOCUMENT_VERSION, rules: [...rules, ...hanging], files: [] };
}

/** As a value it takes a line for each field, where the bytes that are sent stay the same. */
function withJsonBody<Config extends ResponseConfig>(config: Config): Config {
  const { body } = config;
  const value =
    typeof body === 'string' && /^[[{]/.test(body)
      ? withinLimits(() => tryJson(body, DEFAULT_LIMITS.jsonDepth / 2))
      : undefined;
  return value !== undefined && stringifyJson(value) === body ? { ...config, body: value } : config;
}
