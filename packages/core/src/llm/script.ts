import { type CompileContext, callerFacing } from '../actions/action';
import { Refusal } from '../errors';
import { BodyTemplate } from '../templates/body-template';
import type { TemplateScope } from '../templates/placeholders';
import type { Completion } from './provider';
import { type LlmResponseConfig, MAX_REPLY_LENGTH } from './schema';
import { tokensOfArguments, tokensOfText } from './tokens';

const DEFAULT_TEXT = 'This is a mock reply from Understudy.';

/** Gives what the model says. */
export type Script = (scope: TemplateScope) => Pick<Completion, 'text' | 'toolCalls'>;

const tooLong = (length: number): string =>
  `A model's text and arguments may have ${MAX_REPLY_LENGTH} characters together, and these have ${length}`;

export function compileScript(config: LlmResponseConfig, context: CompileContext): Script {
  const { site } = context;
  const { toolCalls = [], text: source = toolCalls.length > 0 ? undefined : DEFAULT_TEXT } = config;
  const place = config.template === false ? undefined : callerFacing(context, ['request']);
  const text = source === undefined ? undefined : new BodyTemplate(source, place, site.at('text'));
  const calls = toolCalls.map(({ name, arguments: input = {} }, at) => ({
    name,
    input: new BodyTemplate(input, place, site.at('toolCalls').at(at).at('arguments')),
  }));
  const sourceLength = calls.reduce((sum, { input }) => sum + input.length, text?.length ?? 0);
  if (sourceLength > MAX_REPLY_LENGTH) site.at(text ? 'text' : 'toolCalls').refuse(tooLong(sourceLength));

  return (scope) => {
    let length = 0;
    const rendered = (template: BodyTemplate, contentType: string): string => {
      const whole = template.render(scope, contentType);
      length += whole.length;
      if (length > MAX_REPLY_LENGTH) throw new Refusal('BODY_TOO_LARGE', `${tooLong(length)}.`);
      return whole;
    };
    const said = text && rendered(text, 'text/plain');
    return {
      text: said === undefined ? undefined : { whole: said, tokens: tokensOfText(said) },
      toolCalls: calls.map(({ name, input }) => {
        const whole = rendered(input, 'application/json');
        return { name, input: { whole, tokens: tokensOfArguments(whole) } };
      }),
    };
  };
}
