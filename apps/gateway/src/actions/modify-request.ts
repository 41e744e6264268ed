import type { Modifiers } from '@understudy/core';
import { onwardBody, reviseRequest } from '../exchange/request-body';
import type { Transforms } from '../transforms/transforms';
import type { Modifier } from './action';

export const modifyRequest: Modifier<Modifiers['modify-request'], { transforms: Transforms }> = {
  async onRequest(exchange, action, { transforms }) {
    const scope = { ...exchange.templateScope(), variables: exchange.collection.allVariables };
    const { head, body } = action.apply(exchange.onward, scope);
    await reviseRequest(exchange, head, body);
    // A rule for every method must not give a GET a body.
    if (action.transform === undefined || !(exchange.newBody ?? exchange.hasBody)) return;
    const transformed = await transforms.run(exchange, action.transform, await onwardBody(exchange));
    await reviseRequest(exchange, exchange.onward, transformed);
  },
};
