// What a mock says on a connection that stays open: a WebSocket, or a two-way stream of gRPC.
import { z } from 'zod';
import type { Call } from '../http/call';
import { jsonValueSchema } from '../json/value';
import { compileMatch } from '../match/compile-match';
import type { Condition } from '../match/condition';
import { matchSchema } from '../match/schema';
import type { Site } from '../rules/site';
import { BodyTemplate } from '../templates/body-template';
import type { TemplatePlace } from '../templates/placeholders';
import { delayMsSchema } from '../timing/latency';
import { warningsOfMatch } from '../warnings/match';
import { compileBytes } from './bytes';

const MAX_STEPS = 10_000;
const MAX_HANDLERS = 1000;

export function stepsSchema<Close extends z.ZodType>(
  close: Close,
): z.ZodArray<z.ZodObject<typeof sending & { close: z.ZodOptional<Close> }, z.core.$strict>> {
  const step = z.strictObject({ ...sending, close: close.optional() });
  const isOneThing = (given: object): boolean =>
    Object.entries(given).filter(([field, value]) => field !== 'delayMs' && value !== undefined).length === 1;
  return z
    .array(step.refine(isOneThing, { path: ['data'], error: 'Give one of data, dataBase64 and close' }))
    .max(MAX_STEPS);
}

const sending = {
  data: jsonValueSchema
    .optional()
    .describe('Text or a JSON value; a template, whose `$reqBody` is the message heard'),
  dataBase64: z.string().optional(),
  delayMs: delayMsSchema.optional().describe('After the step before'),
};

const messageMatchSchema = matchSchema.pick({ bodyContains: true, json: true, where: true });

export function handlersSchema<Steps extends z.ZodType>(
  steps: Steps,
): z.ZodArray<
  z.ZodObject<{ match: z.ZodOptional<typeof messageMatchSchema>; steps: Steps }, z.core.$strict>
> {
  const match = messageMatchSchema.optional().describe('Any message if omitted');
  return z
    .array(z.strictObject({ match, steps }))
    .max(MAX_HANDLERS)
    .describe('For each message, the first that matches');
}

export interface Closing {
  code: number;
  reason: string;
}

export type Step = { delayMs: number } & (
  { kind: 'send'; content: BodyTemplate | Uint8Array; isEcho?: boolean } | ({ kind: 'close' } & Closing)
);

export interface Handler {
  conditions: Condition[];
  steps: Step[];
}

export interface Script {
  onOpen: Step[];
  onMessage: Handler[];
  every?: { intervalMs: number; steps: Step[] } | undefined;
}

export type StepConfig<Close> = z.infer<z.ZodObject<typeof sending>> & { close?: Close | undefined };

export interface ScriptContext<Close> {
  place: TemplatePlace | undefined;
  closing(close: Close): Closing;
}

export function compileSteps<Close>(
  steps: StepConfig<Close>[],
  context: ScriptContext<Close>,
  site: Site,
): Step[] {
  return steps.map(({ data = '', dataBase64, close, delayMs = 0 }, at): Step => {
    const own = site.at(at);
    if (at > 0 && steps[at - 1]?.close !== undefined) own.refuse('Nothing can follow a close');
    if (close !== undefined) return { kind: 'close', delayMs, ...context.closing(close) };
    const content =
      dataBase64 === undefined
        ? new BodyTemplate(data, context.place, own.at('data'))
        : compileBytes(dataBase64, own.at('dataBase64'));
    const isEcho =
      context.place !== undefined && typeof data === 'string' && /^\{\{\s*\$reqBody\s*\}\}$/.test(data);
    return { kind: 'send', delayMs, content, isEcho };
  });
}

export function compileHandlers<Close>(
  handlers: { match?: z.infer<typeof messageMatchSchema> | undefined; steps: StepConfig<Close>[] }[],
  context: ScriptContext<Close>,
  site: Site,
): Handler[] {
  return handlers.map(({ match = {}, steps }, at) => {
    const own = site.at(at);
    const { onHead, onBody } = compileMatch(match, own.at('match'));
    if (site.checks) {
      for (const { path, message } of warningsOfMatch(match)) own.at(path).warn(message);
      if (handlers.slice(0, at).some((earlier) => Object.keys(earlier.match ?? {}).length === 0))
        own.warn('An earlier entry matches every message, so this one is never reached');
    }
    return { conditions: [...onHead, ...onBody], steps: compileSteps(steps, context, own.at('steps')) };
  });
}

/** `call` has the message as its body. */
export function stepsFor({ onMessage }: Script, call: Call): Step[] {
  return (
    onMessage.find(({ conditions }) => conditions.every((condition) => condition.holds(call)))?.steps ?? []
  );
}
