// What is checked of a `grpc` rule when it is saved.
import type { CompileContext } from '../actions/action';
import type { Step } from '../actions/script';
import { tryJson } from '../json/parse';
import type { JsonValue } from '../json/value';
import { Site } from '../rules/site';
import { BodyTemplate } from '../templates/body-template';
import { checkMessagePart } from './check-match';
import { messageIn, undefinedMethod } from './messages';
import { methodAt } from './protocols';
import { type GrpcResponse, type GrpcResponseConfig, streamsResponse } from './response';
import type { MessageType, Method } from './services';

const RESERVED =
  /^(grpc-(status|message|status-details-bin|encoding)|content-(type|length|encoding)|te|trailer|connection|transfer-encoding)$/i;
/** Of a pattern that fits more, the rest are checked when they are called. */
const MAX_TRIED_METHODS = 200;

export function checkGrpcResponse(
  config: GrpcResponseConfig,
  response: GrpcResponse,
  { site, path }: CompileContext,
): void {
  if (!site.checks) return;
  for (const field of ['metadata', 'trailers'] as const) checkMetadata(config[field], site.at(field));
  const { details, code, script } = response;
  if (details && code === 0) site.at('status').at('details').refuse('Only an error has details');
  const { services } = site.checks;
  if (services === undefined) return;
  if (details && !services) site.at('status').at('details').refuse("Import the service's .proto file first");
  else if (details && services)
    site
      .at('status')
      .at('details')
      .attempt(() => checkMessage(services.status, details, { details: config.status?.details ?? [] }, true));

  // An error alone is the same for every method, and needs no definition.
  if (code !== 0 && script.onOpen.length + script.onMessage.length === 0) return;
  const exact = path?.literal === undefined ? undefined : methodAt(services ?? undefined, path.literal);
  const methods = exact
    ? [exact]
    : [...(services?.methods.values() ?? [])].filter((method) => path?.test(method.path) ?? true);
  const [first] = methods;
  if (!first) {
    site.refuse(undefinedMethod(path?.literal ?? "a method at this rule's path", services ?? {}));
    return;
  }
  const fits = (method: Method): boolean => {
    const trial = new Site(site.checks);
    checkFor(method, config, response, trial);
    return trial.problems.length === 0;
  };
  checkFor(
    (exact ? undefined : methods.slice(0, MAX_TRIED_METHODS).find(fits)) ?? first,
    config,
    response,
    site,
  );
}

function checkMetadata(metadata: GrpcResponseConfig['metadata'] = {}, site: Site): void {
  for (const [name, values] of Object.entries(metadata)) {
    const isBinary = name.toLowerCase().endsWith('-bin');
    const fits = (value: string): boolean =>
      value.includes('{{') || (isBinary ? /^[A-Za-z\d+/]*={0,2}$/ : /^[ -~]*$/).test(value);
    if (RESERVED.test(name)) site.at(name).refuse('The protocol sets this one. An error goes in "status"');
    else if (!/^[\w.-]+$/.test(name))
      site.at(name).refuse('A name here is made of letters, digits, "_", "." and "-"');
    else if (![values].flat().every(fits))
      site
        .at(name)
        .refuse(
          isBinary
            ? 'A name that ends in -bin takes base64'
            : 'gRPC allows only ASCII here. Use base64, under a name that ends in -bin',
        );
  }
}

function checkFor(
  method: Method,
  config: GrpcResponseConfig,
  { script, code }: GrpcResponse,
  site: Site,
): void {
  const { messages, message, onMessage = [] } = config;
  if (!streamsResponse(method) && script.onOpen.length > 1)
    site.at('messages').refuse(`${method.path} answers with one message. Give "message"`);
  if (!streamsResponse(method) && script.onOpen.length > 0 && code !== 0)
    site.at('status').refuse(`${method.path} answers with a message or with an error. Give only one`);
  if (method.kind !== 'two-way' && onMessage.length > 0)
    site
      .at('onMessage')
      .refuse(
        `This is for a two-way stream, and ${method.path} is not one. Match the message in the rule's own "match"`,
      );

  const checkStep = (step: Step | undefined, written: JsonValue | undefined, at: Site): void => {
    if (step?.kind !== 'send') return;
    const { content } = step;
    at.attempt(() =>
      content instanceof BodyTemplate
        ? checkMessage(method.output, content, written ?? '')
        : method.output.decode(content),
    );
  };
  script.onOpen.forEach((step, at) =>
    checkStep(
      step,
      messages ? messages[at]?.message : message,
      (messages ? site.at('messages').at(at) : site).at('message'),
    ),
  );
  onMessage.forEach(({ match, steps }, at) => {
    const own = site.at('onMessage').at(at);
    if (match?.json !== undefined) checkMessagePart(method, match.json, own.at('match').at('json'));
    steps.forEach(({ data }, index) =>
      checkStep(
        script.onMessage[at]?.steps[index],
        data,
        own
          .at('steps')
          .at(index)
          .at(data === undefined ? 'dataBase64' : 'data'),
      ),
    );
  });
}

/** A template in text has no structure until it is rendered, and is checked then. */
function checkMessage(
  type: MessageType,
  template: BodyTemplate,
  written: JsonValue,
  isWrapped = false,
): void {
  if (template.constant !== undefined) type.encode(isWrapped ? written : messageIn(template.constant));
  else {
    const value = typeof written === 'string' ? tryJson(written, 200) : written;
    if (value !== undefined) type.checkTemplate(value);
  }
}
