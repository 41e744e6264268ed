import OpenAI from 'openai';
import { createCharge } from './payments';
import type { Inbox } from './webhooks';

const MAX_TURNS = 5;

const CHARGE_TOOL: OpenAI.ChatCompletionTool = {
  type: 'function',
  function: {
    name: 'charge',
    description: "Charges the customer's card",
    parameters: {
      type: 'object',
      properties: { amount: { type: 'integer', description: 'In cents' } },
      required: ['amount'],
    },
  },
};

export interface AgentOptions {
  openai: OpenAI;
  paymentsUrl: string;
  inbox: Inbox;
  /** For each attempt at a charge, and for its webhook. */
  timeoutMs?: number;
}

/** Lets the model call its tool until it has an answer for the customer. */
export async function checkout(order: string, options: AgentOptions): Promise<string> {
  const messages: OpenAI.ChatCompletionMessageParam[] = [
    { role: 'system', content: 'Charge the customer for their order, and tell them how it went.' },
    { role: 'user', content: order },
  ];
  for (let turn = 0; turn < MAX_TURNS; turn++) {
    // Only a whole turn is acted on: half of a tool call's arguments could be another amount.
    const message = await options.openai.chat.completions
      .stream({ model: 'gpt-4o', messages, tools: [CHARGE_TOOL] })
      .finalMessage();
    if (!message.tool_calls?.length) return message.content ?? '';

    messages.push(message);
    for (const call of message.tool_calls) {
      if (call.type !== 'function') continue;
      const result = await charge(call.function.arguments, options).catch((error: Error) => ({
        error: error.message,
      }));
      messages.push({ role: 'tool', tool_call_id: call.id, content: JSON.stringify(result) });
    }
  }
  throw new Error(`The model had no answer after ${MAX_TURNS} turns`);
}

async function charge(
  input: string,
  { paymentsUrl, inbox, timeoutMs = 10_000 }: AgentOptions,
): Promise<object> {
  const created = await createCharge(JSON.parse(input).amount, { baseUrl: paymentsUrl, timeoutMs });
  return created.status === 'pending' ? inbox.outcomeOf(created.id, timeoutMs) : created;
}
