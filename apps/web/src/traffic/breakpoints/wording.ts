import type { BreakpointCondition } from '@understudy/core';
import type { Breakpoint } from '@understudy/core/api';

export const PHASE_NAMES = { request: 'Request', response: 'Response', both: 'Both phases' };

export const FIELD_NAMES: Record<BreakpointCondition['field'], string> = {
  status: 'Status',
  url: 'URL',
  method: 'Method',
  header: 'Header',
  requestBody: 'Request body',
  responseBody: 'Response body',
  duration: 'Duration in ms',
  host: 'Host',
};

export const OPERATOR_NAMES: Record<BreakpointCondition['operator'], string> = {
  equals: 'is',
  contains: 'contains',
  startsWith: 'starts with',
  endsWith: 'ends with',
  matches: 'matches regex',
  greaterThan: 'is over',
  lessThan: 'is under',
};

/** `Status is over 499 or x-retry is 1` */
export function describeConditions({ conditions, conditionLogic }: Breakpoint): string {
  return conditions
    .map(
      ({ field, headerName, operator, value }) =>
        `${field === 'header' ? headerName : FIELD_NAMES[field]} ${OPERATOR_NAMES[operator]} ${value}`,
    )
    .join(` ${conditionLogic} `);
}
