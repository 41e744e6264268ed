/** A figure for operators, by one label. No label's value may come from a tenant. */
export interface Metric {
  type: 'counter' | 'gauge';
  name: string;
  help: string;
  label: string;
  read(): Iterable<[label: string, value: number]>;
}

const metrics: Metric[] = [];

/** A Map is all that the request's path pays for; the Prometheus client is loaded only if someone scrapes. */
export function counter(name: string, label: string, help: string): (value: string, amount?: number) => void {
  const counts = new Map<string, number>();
  metrics.push({ type: 'counter', name, help, label, read: () => counts });
  return (value, amount = 1) => void counts.set(value, (counts.get(value) ?? 0) + amount);
}

export function gauge(name: string, label: string, help: string, read: () => Record<string, number>): void {
  metrics.push({ type: 'gauge', name, help, label, read: () => Object.entries(read()) });
}

/** Gives the way to write every metric of this process in Prometheus's text format. */
export async function openMetrics(role: string): Promise<{ contentType: string; text(): Promise<string> }> {
  const { Counter, Gauge, Registry, collectDefaultMetrics } = await import('prom-client');
  const registry = new Registry();
  registry.setDefaultLabels({ role });
  collectDefaultMetrics({ register: registry });
  return {
    contentType: registry.contentType,
    text() {
      for (const metric of metrics) {
        const name = `understudy_${metric.name}`;
        registry.removeSingleMetric(name);
        const options = { name, help: metric.help, labelNames: [metric.label], registers: [registry] };
        const series = metric.type === 'counter' ? new Counter(options) : new Gauge(options);
        for (const [label, value] of metric.read()) series.inc({ [metric.label]: label }, value);
      }
      return registry.metrics();
    },
  };
}
