import { type Logger, pino } from 'pino';
import type { Config } from '../config';

export type { Logger };

/** One JSON object a line, on standard output. */
export function createLogger(role: string, { logLevel }: Pick<Config, 'logLevel'>): Logger {
  return pino({
    level: logLevel,
    base: { role, pid: process.pid },
    formatters: { level: (level) => ({ level }) },
  });
}
