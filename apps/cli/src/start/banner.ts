import type { Config } from '@understudy/platform/config';
import type { Demo } from '../demo/demo';
import { chargeCommand } from '../demo/payment-mocks';
import { localUrl } from './ports';

export function banner(
  config: Config,
  demo: Demo | undefined,
  { dashboard }: { dashboard: boolean },
): string {
  const apiUrl = config.publicUrl ?? localUrl(config.host, config.port);
  const facts = {
    ...(dashboard && { Dashboard: apiUrl }),
    Gateway: localUrl(config.host, config.gatewayPort),
    API: `${apiUrl}/api/v1`,
    Reference: `${apiUrl}/api/docs`,
    ...(config.databaseUrl === undefined && { Data: config.dataDir }),
    ...(demo && { 'Demo login': demo.email, Password: demo.password }),
  };
  const paragraphs = [
    'Understudy is ready.',
    Object.entries(facts)
      .map(([label, value]) => `  ${label.padEnd(12)}${value}`)
      .join('\n'),
    ...(demo ? ['Try a mocked call:', `  ${chargeCommand(demo.url)}`] : []),
  ];
  return `\n${paragraphs.join('\n\n')}\n`;
}
