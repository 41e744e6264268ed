import { Body, Refusal } from '@understudy/core';
import { CallerLeft, type Exchange } from '../exchange/exchange';
import { Undecodable, decode } from './content-coding';
import { readWhole, tooLarge } from './read-whole';

/** Reads the whole request, for rules to look at. What goes upstream is still the bytes that were sent. */
export async function holdRequestBody(exchange: Exchange): Promise<void> {
  const { request, gateway, call } = exchange;
  const { bodyBytes, jsonDepth } = gateway.config.limits;
  if (Number(request.headers['content-length']) > bodyBytes) throw tooLarge(bodyBytes);

  exchange.inviteBody();
  exchange.heldBody = await readWhole(request, bodyBytes).catch((error: unknown) => {
    throw error instanceof Refusal ? error : new CallerLeft();
  });
  const content = await decode(exchange.heldBody, request.headers['content-encoding'], bodyBytes).catch(
    (error: unknown) => {
      // It matches no rule about bodies, and may yet mean something to the upstream.
      if (error instanceof Undecodable) return '';
      throw error;
    },
  );
  call.body = new Body(content, request.headers['content-type'] ?? '', jsonDepth);
}
