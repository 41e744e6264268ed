import {
  type Answers,
  type BodyFile,
  type CompiledWebhook,
  type MockResponse,
  type Reply,
  drawLatencyMs,
} from '@understudy/core';
import type { Exchange } from '../exchange/exchange';
import type { Disk } from '../files/disk';
import { FileReply } from '../files/file-reply';
import { findFile, typeOfFile } from '../files/find-file';
import { Draft } from '../replies/draft';
import { TimedReply } from '../replies/timed-reply';
import { WholeReply } from '../replies/whole-reply';
import type { Outbox } from '../webhooks/outbox';
import type { Answerer } from './action';

/** A mock with no placeholder is framed once, and its bytes live as long as its rule. */
const framedConstants = new WeakMap<MockResponse, WholeReply>();

export const mock: Answerer<Answers['mock'], { disk: Disk; outbox: Outbox }> = (
  exchange,
  { sequence },
  { ruleId, turn },
  { disk, outbox },
) => {
  exchange.drainBody();
  const response = sequence.after(turn.count);
  const complete = (draft: Draft): Draft => {
    if (response.latency) draft.latencyMs = drawLatencyMs(response.latency, exchange.random);
    if (response.webhooks) followWith(response.webhooks, exchange, draft, ruleId, outbox);
    return draft;
  };
  const framed = framedConstants.get(response);
  if (framed) return complete(Draft.whole(exchange, framed));

  if (response.file) return fromFile(exchange, response, response.file, disk).then(complete);
  const reply = response.constant ?? response.render(exchange.templateScope());
  if ('pieces' in reply) return complete(TimedReply.draft(exchange, reply));
  return frame(response, reply).then((whole) => complete(Draft.whole(exchange, whole)));
};

async function fromFile(
  exchange: Exchange,
  response: MockResponse,
  source: BodyFile,
  disk: Disk,
): Promise<Draft> {
  const { name, bytes, isUpload } = await findFile(
    exchange.collection,
    disk,
    source.pathFor(() => exchange.templateScope()),
  );
  const reply = response.render(exchange.templateScope(), { bytes, contentType: typeOfFile(name) });
  const body = 'body' in reply ? reply.body : bytes;
  const whole = await WholeReply.of({ ...reply, body });
  // A template's text may differ with each request, so parts of it would not fit together.
  if (body !== bytes) return Draft.whole(exchange, whole);
  if (isUpload) whole.shared();
  return reply.status === 200 ? FileReply.draft(exchange, whole, bytes) : Draft.whole(exchange, whole);
}

async function frame(response: MockResponse, reply: Reply): Promise<WholeReply> {
  const whole = await WholeReply.of(reply);
  if (response.constant) framedConstants.set(response, whole.shared());
  return whole;
}

function followWith(
  webhooks: CompiledWebhook[],
  exchange: Exchange,
  draft: Draft,
  ruleId: string,
  outbox: Outbox,
): void {
  draft.aroundSending = async (send) => {
    // Webhooks quote the response as the caller gets it. Bytes that are not what their headers say quote as nothing.
    const reply = { ...draft.head, body: await draft.content().catch(() => '') };
    const trafficId = exchange.trace ? exchange.id : null;
    const owed = await outbox.store(exchange, webhooks, { reply, ruleId, trafficId });
    await send();
    owed.answered();
  };
}
