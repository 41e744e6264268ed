export { type JobAttempt, type JobKind, type JobOptions, JobQueues, type NewJob } from './job-queues';
export { openQueues } from './open-queues';
