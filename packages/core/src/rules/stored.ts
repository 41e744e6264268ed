import { parseJson } from '../json/parse';
import { stringifyJson } from '../json/stringify';
import {
  EXACT_FIELDS,
  type RuleDefinition,
  type RuleOutline,
  ruleDefinitionSchema,
  ruleOutlineSchema,
} from './definition';

/** A definition as the database holds it: two JSON texts. Equal definitions give equal texts. */
export interface StoredRule {
  outline: string;
  config: string;
}

export function storeRule({ config, ...outline }: RuleDefinition): StoredRule {
  return { outline: stringifyJson(ruleOutlineSchema.parse(outline)), config: stringifyJson(config) };
}

export function readRule({ outline, config }: StoredRule): RuleDefinition {
  return ruleDefinitionSchema.parse(
    parseJson(`${outline.slice(0, -1)},"config":${config}}`, { exactUnder: EXACT_FIELDS }),
  );
}

export function readOutline(outline: string): RuleOutline {
  return ruleOutlineSchema.parse(parseJson(outline, { exactUnder: EXACT_FIELDS }));
}
