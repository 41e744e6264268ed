import { counter } from '@understudy/platform/metrics';

export const countAnswer = counter(
  'gateway_answers_total',
  'action',
  'Requests, by the action that was chosen for them',
);
export const countRefusal = counter('gateway_errors_total', 'code', "The gateway's own errors");
export const countEntries = counter(
  'gateway_entries_total',
  'outcome',
  'Traffic entries that were stored, or dropped',
);
