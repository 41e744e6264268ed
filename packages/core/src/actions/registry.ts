import type { z } from 'zod';
import type { Action, CompileContext } from './action';
import { type Block, block, blockConfigSchema } from './block';
import { type Mock, mock, mockConfigSchema } from './mock';
import { type Proxy, proxy, proxyConfigSchema } from './proxy';

export const CONFIG_SCHEMAS = {
  mock: mockConfigSchema,
  proxy: proxyConfigSchema,
  block: blockConfigSchema,
};

export type ActionName = keyof typeof CONFIG_SCHEMAS;
export type ActionConfigs = { [Name in ActionName]: z.infer<(typeof CONFIG_SCHEMAS)[Name]> };

export interface CompiledActions {
  mock: Mock;
  proxy: Proxy;
  block: Block;
}

const ACTIONS: { [Name in ActionName]: Action<ActionConfigs[Name], CompiledActions[Name]> } = {
  mock,
  proxy,
  block,
};

export function isModifier(action: ActionName): boolean {
  return ACTIONS[action].role === 'modifier';
}

export function compileAction<Name extends ActionName>(
  { action, config }: { action: Name; config: ActionConfigs[Name] },
  context: CompileContext,
): CompiledActions[Name] {
  return ACTIONS[action].compile(config, context);
}
