import { parseJson } from '../json/parse';
import { EXACT_FIELDS } from '../rules/definition';
import {
  type BreakpointDefinition,
  type Resolution,
  breakpointDefinitionSchema,
  resolutionSchema,
} from './schema';

// Both are stored as `stringifyJson` writes them.

export function readBreakpoint(stored: string): BreakpointDefinition {
  return breakpointDefinitionSchema.parse(parseJson(stored, { exactUnder: EXACT_FIELDS }));
}

export function readResolution(stored: string): Resolution {
  return resolutionSchema.parse(parseJson(stored, { exactUnder: EXACT_FIELDS }));
}
