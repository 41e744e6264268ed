import type { Call } from '../http/call';
import { type HeaderList, headerTokens, headerValue } from '../http/headers';
import { REDACTED, SECRET_MASK } from '../traffic/stored';
import type { FieldList } from './options';

/** They say which operation is meant. */
const OPERATION = /^(soapaction|x-amz-target|x-http-method(-override)?|x-method-override)$/;
/** They say in which version of an API, or for whom. */
const CONTEXT = /^(prefer|(x-)?([a-z]+-)?(api-)?version|[a-z-]*(tenant|account)(-id)?)$/;
/** They ask for a 206 or a 304. */
const CONDITIONAL = /^(range|if-range|if-none-match|if-modified-since)$/;

/** Their values are never matched, but a call with none often gets another answer. */
export const CREDENTIAL = /^(authorization|(x-)?([a-z]+-)?api-?key)$/;

/** A mock is not compressed to suit its caller, and the others differ between machines or hold credentials. */
const NEVER =
  /^(\*|accept-encoding|user-agent|host|cookie|authorization|.*(key|token|secret)|.*(client|sdk|runtime|package|os)-version)$/;

export interface Exchanged {
  call: Call;
  status: number;
  responseHeaders: HeaderList;
}

/** The request headers that chose the answers to these calls, which all go to one method and path. */
export function choosingHeaders(exchanges: Exchanged[], isExact: boolean, ignore: FieldList): string[] {
  const sent = exchanges.flatMap(({ call }) =>
    call.headers.filter((_, at) => at % 2 === 0).map((name) => name.toLowerCase()),
  );
  const varied = exchanges.flatMap(({ responseHeaders }) =>
    headerTokens(headerValue(responseHeaders, 'vary')),
  );
  const valuesOf = (name: string): string[] => exchanges.map(({ call }) => call.header(name)[0] ?? '');
  const answerTypes = new Set(
    exchanges.map(({ responseHeaders }) =>
      ['content-type', 'content-language'].map((name) => headerValue(responseHeaders, name)).join(),
    ),
  );

  return [...new Set([...sent, ...varied])].sort().filter((name) => {
    const values = valuesOf(name);
    if (CREDENTIAL.test(name)) return values.includes('') && values.some(Boolean) && !ignore.has(name);
    const isMasked = values.some((value) => value === REDACTED || value.includes(SECRET_MASK));
    if (isMasked || NEVER.test(name) || ignore.has(name) || !/^[\w-]{1,200}$/.test(name)) return false;
    if (
      OPERATION.test(name) ||
      (name === 'content-type' && values.some((value) => /;\s*action=/i.test(value)))
    )
      return true;
    if (CONDITIONAL.test(name)) return exchanges.some(({ status }) => status === 206 || status === 304);
    const differs = new Set(values).size > 1;
    if (varied.includes(name) || CONTEXT.test(name)) return isExact || differs;
    // Many servers negotiate and do not say so.
    return differs && (name === 'accept-language' || (name === 'accept' && answerTypes.size > 1));
  });
}
