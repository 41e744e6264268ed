import { z } from 'zod';

/** A figure for operators, by one label. No label's value may come from a tenant. */
export interface Metric {
  type: 'counter' | 'gauge';
  name: string;
  help: string;
  label: string;
  read(): Iterable<[label: string, value: number]>;
}

/** The value of one series, in a form that can pass between processes. */
export const readingSchema = z.object({
  type: z.enum(['counter', 'gauge']),
  name: z.string(),
  label: z.string(),
  value: z.number(),
});
export type Reading = z.infer<typeof readingSchema>;

const metrics: Metric[] = [];
const otherProcesses: (() => Promise<Reading[]>)[] = [];

/** A Map is all that the request's path pays for; the Prometheus client is loaded only if someone scrapes. */
export function counter(name: string, label: string, help: string): (value: string, amount?: number) => void {
  const counts = new Map<string, number>();
  metrics.push({ type: 'counter', name, help, label, read: () => counts });
  return (value, amount = 1) => void counts.set(value, (counts.get(value) ?? 0) + amount);
}

export function gauge(name: string, label: string, help: string, read: () => Record<string, number>): void {
  metrics.push({ type: 'gauge', name, help, label, read: () => Object.entries(read()) });
}

/** Of this process alone. */
export function readMetrics(): Reading[] {
  return metrics.flatMap((metric) =>
    Array.from(metric.read(), ([label, value]) => ({ type: metric.type, name: metric.name, label, value })),
  );
}

/** Has each scrape add what other processes of the same role have counted. */
export function addReadingsFrom(read: () => Promise<Reading[]>): void {
  otherProcesses.push(read);
}

/** One reading for each series. */
export function sumOf(readings: Reading[]): Reading[] {
  const sums = new Map<string, Reading>();
  for (const reading of readings) {
    const key = `${reading.name} ${reading.label}`;
    sums.set(key, { ...reading, value: reading.value + (sums.get(key)?.value ?? 0) });
  }
  return [...sums.values()];
}

/** Gives the way to write every metric of this process in Prometheus's text format. */
export async function openMetrics(role: string): Promise<{ contentType: string; text(): Promise<string> }> {
  const { Counter, Gauge, Registry, collectDefaultMetrics } = await import('prom-client');
  const registry = new Registry();
  registry.setDefaultLabels({ role });
  collectDefaultMetrics({ register: registry });
  return {
    contentType: registry.contentType,
    async text() {
      const others = await Promise.all(otherProcesses.map((read) => read()));
      const readings = [...readMetrics(), ...others.flat()];
      for (const metric of metrics) {
        const name = `understudy_${metric.name}`;
        registry.removeSingleMetric(name);
        const options = { name, help: metric.help, labelNames: [metric.label], registers: [registry] };
        const series = metric.type === 'counter' ? new Counter(options) : new Gauge(options);
        for (const { label, value } of readings.filter((reading) => reading.name === metric.name))
          series.inc({ [metric.label]: label }, value);
      }
      return registry.metrics();
    },
  };
}
