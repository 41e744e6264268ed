import { z } from 'zod';
import { TOKEN } from '../http/schemas';
import { templateSchema } from '../templates/schema';
import { delayMsSchema } from '../timing/latency';
import { type Action, type CompiledAction, templatePlace } from './action';
import {
  type Script,
  type ScriptContext,
  compileHandlers,
  compileSteps,
  handlersSchema,
  stepsSchema,
} from './script';

/** A close frame has 125 bytes, and the code takes two. */
const MAX_REASON_BYTES = 123;
const NORMAL_CLOSURE = 1000;

const closeSchema = z.strictObject({
  code: z
    .int()
    .refine(
      (code) => (code >= 1000 && code <= 1014 && code !== 1004) || (code >= 3000 && code <= 4999),
      'A close code is from 1000 to 1014 but not 1004, or from 3000 to 4999',
    )
    .optional()
    .describe('1000 if omitted. 1005 closes with no code, and 1006 drops the connection.'),
  reason: z
    .string()
    .refine(
      (text) => new TextEncoder().encode(text).length <= MAX_REASON_BYTES,
      `At most ${MAX_REASON_BYTES} bytes`,
    )
    .optional(),
});

const steps = stepsSchema(closeSchema);

export const websocketConfigSchema = z.strictObject({
  protocol: z
    .string()
    .max(200)
    .regex(TOKEN, 'A subprotocol is one word, such as graphql-ws')
    .optional()
    .describe('Chosen if the caller offers it. If omitted, the first that it offers.'),
  onOpen: steps.optional(),
  onMessage: handlersSchema(steps).optional(),
  every: z.strictObject({ intervalMs: delayMsSchema.min(10), steps }).optional(),
  template: templateSchema.optional(),
});

export interface WebSocketMock extends CompiledAction {
  kind: 'websocket';
  protocol: string | undefined;
  script: Script;
}

export const websocket: Action<z.infer<typeof websocketConfigSchema>, WebSocketMock> = {
  role: 'answer',
  compile({ protocol, onOpen = [], onMessage = [], every, template }, context) {
    const { site } = context;
    const hearing: ScriptContext<z.infer<typeof closeSchema>> = {
      place: templatePlace(context, template),
      closing: ({ code = NORMAL_CLOSURE, reason = '' }) => ({ code, reason }),
    };
    const unasked = { ...hearing, place: hearing.place && { ...hearing.place, bodies: [] } };
    const script = {
      onOpen: compileSteps(onOpen, unasked, site.at('onOpen')),
      onMessage: compileHandlers(onMessage, hearing, site.at('onMessage')),
      every: every && { ...every, steps: compileSteps(every.steps, unasked, site.at('every').at('steps')) },
    };
    return { kind: 'websocket', readsRequestBody: false, protocol, script };
  },
};
