import { isIPv6 } from 'node:net';
import type { Collection } from '@understudy/core/api';
import type { Config } from '@understudy/platform/config';

const EVERY_ADDRESS = ['0.0.0.0', '::'];

export function collectionUrls(
  config: Config,
  subdomain: string,
  key: string | undefined,
): Pick<Collection, 'url' | 'hostUrl' | 'proxyUrl'> {
  const { gatewayDomain, gatewayPort, publicUrl } = config;
  const hasWildcardDns = gatewayDomain !== 'localhost';
  // The gateway speaks plain HTTP, so an https address means that a proxy in front serves the usual port.
  const hostUrl =
    hasWildcardDns && publicUrl?.startsWith('https:')
      ? `https://${subdomain}.${gatewayDomain}`
      : `http://${subdomain}.${gatewayDomain}:${gatewayPort}`;
  const gateway = `${machineName(config)}:${gatewayPort}`;
  return {
    // Node on plain Linux does not resolve *.localhost.
    url: hasWildcardDns ? hostUrl : `http://${gateway}/c/${subdomain}`,
    hostUrl,
    ...(key !== undefined && { proxyUrl: `http://${subdomain}:${key}@${gateway}` }),
  };
}

function machineName({ publicUrl, host }: Config): string {
  if (publicUrl !== undefined) return new URL(publicUrl).hostname;
  if (EVERY_ADDRESS.includes(host)) return '127.0.0.1';
  return isIPv6(host) ? `[${host}]` : host;
}
