import { mockConfigSchema } from '../actions/mock';
import { compileAction } from '../actions/registry';
import { Site } from '../rules/site';
import type { ResponseConfig } from './exchanges/literal-response';

/** Why a response cannot be a Handlebars template here. Undefined if it can. */
export function flawInTemplate(response: ResponseConfig): string | undefined {
  const { data: config } = mockConfigSchema.safeParse({ ...response, template: 'handlebars' });
  const site = new Site();
  if (config) compileAction({ action: 'mock', config }, { site, path: undefined });
  return site.problems[0]?.message;
}
