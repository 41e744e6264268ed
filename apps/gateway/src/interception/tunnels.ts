import type { Duplex } from 'node:stream';
import { Refusal, type Target, compileHostPattern, decide, parseTarget } from '@understudy/core';
import type { TraceBuffer } from '../capture/trace-buffer';
import { requireServing } from '../exchange/admission';
import type { Exchange } from '../exchange/exchange';
import type { Forwarder } from '../forwarding/forwarder';
import { outgoingHead } from '../replies/write';
import type { Listener } from '../wire/listener';
import { splice } from '../wire/splice';
import type { Proxied } from '../wire/stream';
import type { CertificateCache } from './certificate-cache';

const ESTABLISHED = { status: 200, statusText: 'Connection Established', headers: [] };

export class Tunnels {
  constructor(
    private readonly listener: Listener,
    private readonly certificates: CertificateCache,
    private readonly forwarder: Forwarder,
    private readonly traces: TraceBuffer,
  ) {}

  /** Answers a CONNECT. What follows on the connection is served like any other request, or passed on unread. */
  async open(exchange: Exchange, proxied: Proxied): Promise<void> {
    const { caller, collection } = exchange;
    const { hostname } = proxied.target;
    if (!caller.head.wantsUpgrade)
      throw new Refusal('BAD_REQUEST', 'Ask for a tunnel over HTTP/1.1. Inside it, HTTP/2 is spoken too.');
    if (collection.settings.tlsPassthrough.some((pattern) => compileHostPattern(pattern)(hostname))) {
      await this.passThrough(exchange, proxied.target);
      return;
    }
    const secureContext = await this.certificates.contextFor(exchange, hostname.replace(/\.$/, ''));
    this.listener.intercept(establish(exchange), secureContext, (isSecure) =>
      isSecure ? proxied : { ...proxied, target: parseTarget(`http://${caller.head.target}`) },
    );
  }

  private async passThrough(exchange: Exchange, target: Target): Promise<void> {
    const { rules, call } = exchange;
    this.traces.begin(exchange);
    requireServing(exchange);
    // Of an unread tunnel, a rule can know only the host; and it can only block it or let it through.
    const decision = decide(rules, call);
    const plan = decision.kind === 'plan' ? decision.plan : undefined;
    if (plan?.answer?.action.kind === 'block') {
      exchange.trace?.follow(plan);
      throw new Refusal('BLOCKED', 'A rule blocks this host.');
    }
    if (rules.strict && plan?.answer?.action.kind !== 'proxy') {
      const message =
        `${target.hostname} is in tlsPassthrough, so no rule can answer its calls, and this session is strict. ` +
        'Take it out of that setting, or add a proxy or a block rule for the host.';
      this.traces.unmatched.note(exchange, message);
      throw new Refusal('NO_MATCHING_ROUTE', message);
    }
    const upstream = await this.forwarder.dial(exchange, target);
    splice(establish(exchange), upstream);
  }
}

function establish(exchange: Exchange): Duplex {
  exchange.caller.addsDate = false;
  return exchange.caller.upgrade(outgoingHead(exchange, ESTABLISHED));
}
