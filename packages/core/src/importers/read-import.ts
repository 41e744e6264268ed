import { IMPORT_FORMATS, type ImportFormat, type Skipped } from '../api/imports';
import type { Problem } from '../errors';
import { targetUrlSchema } from '../http/target';
import type { JsonValue } from '../json/value';
import type { Limits } from '../limits';
import { problemsOf } from '../problems';
import { MAX_DEFINITION_BYTES } from '../protobuf/limits';
import { checkRule } from '../rules/compile-rule';
import { type RuleDefinition, ruleDefinitionSchema } from '../rules/definition';
import { unreadable } from './document/broken';
import { fieldAt, membersAt } from './document/fields';
import { decodeText } from './document/decode';
import { outOfFence } from './document/mend';
import { documentIn } from './document/read-document';
import { curl, isCurl } from './curl/curl';
import { mockoon } from './mockoon/mockoon';
import { har } from './har';
import type { ImportContext, Imported, ImportedRule, Importer } from './importer';
import { openapi } from './openapi/openapi';
import { postman } from './postman/postman';
import { isProtobuf, protobuf, readProtobuf } from './protobuf';
import { understudy } from './understudy';
import { wiremock } from './wiremock/wiremock';
import { futileIn } from '../warnings/match';

const IMPORTERS: Record<ImportFormat, Importer> = {
  understudy,
  openapi,
  har,
  postman,
  wiremock,
  mockoon,
  curl,
  protobuf,
};

/** A variable that has no value leaves its braces. */
const wholeUrlSchema = targetUrlSchema.refine((url) => !url.includes('{'));

const MAX_SKIPPED = 10_000;
const MAX_ITEM_LENGTH = 300;
const MAX_REASON_LENGTH = 1000;

export interface ReadImport extends Imported {
  format: ImportFormat;
  files: NonNullable<Imported['files']>;
}

/** The rules that a file stands for. Each can be saved as it is, unless it uses variables or webhooks. */
export function readImport(bytes: Uint8Array, context: ImportContext): ReadImport {
  const { format, rules, skipped, files = [], targetUrl } = readAnyFormat(bytes, context);

  const sound = new Map<string, ImportedRule>();
  for (const rule of rules) {
    const parsed = ruleDefinitionSchema.safeParse(rule.definition);
    const futile = parsed.success && !IMPORTERS[format].refusesUnsound ? futileIn(parsed.data.match) : [];
    const [problem] = parsed.success
      ? [...problemsIn(parsed.data, context.limits), ...futile]
      : problemsOf(parsed.error);
    const twin = sound.get(rule.key);
    if (problem && IMPORTERS[format].refusesUnsound) {
      throw unreadable(`The rule "${rule.item}" cannot be saved. ${problem.path}: ${problem.message}`);
    } else if (problem) {
      skipped.push({ item: rule.item, reason: `No rule was made. ${problem.path}: ${problem.message}` });
    } else if (twin) {
      skipped.push({ item: rule.item, reason: `No rule was made: it is the same request as ${twin.item}.` });
    } else if (parsed.success) {
      sound.set(rule.key, { ...rule, definition: parsed.data });
    }
  }

  const target = wholeUrlSchema.optional().safeParse(targetUrl);
  if (!target.success) {
    const reason = "It cannot be a target, so set the collection's own. Rules' paths are relative to it.";
    skipped.push({ item: `The base URL ${targetUrl?.replace(/\/\/[^/]*@/, '//') ?? ''}`, reason });
  }
  return { format, rules: [...sound.values()], skipped: bounded(skipped), files, targetUrl: target.data };
}

function readAnyFormat(bytes: Uint8Array, context: ImportContext): Imported & { format: ImportFormat } {
  // It is stored byte for byte, and a descriptor set is not text at all.
  if (isProtobuf(bytes, context.name)) return { format: 'protobuf', ...readProtobuf(bytes, context) };
  const text = outOfFence(decodeText(bytes));
  const pasted = new TextEncoder().encode(text.slice(0, MAX_DEFINITION_BYTES + 1));
  if (isProtobuf(pasted)) return { format: 'protobuf', ...readProtobuf(pasted, context) };
  const document = isCurl(text) ? { curl: text } : documentIn(text, context.limits.jsonDepth);
  const format = IMPORT_FORMATS.find((name) => IMPORTERS[name].recognizes(document));
  if (!format) throw unreadable(whyUnknown(document));
  return { format, ...IMPORTERS[format].read(document, context) };
}

function problemsIn(definition: RuleDefinition, limits: Limits): Problem[] {
  return checkRule(definition, { limits, secretVariables: new Set() });
}

function bounded(skipped: Skipped[]): Skipped[] {
  const distinct = [...new Map(skipped.map((line) => [`${line.item}\n${line.reason}`, line])).values()];
  const lines = distinct.slice(0, MAX_SKIPPED).map(({ item, reason }) => ({
    item: item.slice(0, MAX_ITEM_LENGTH),
    reason: reason.slice(0, MAX_REASON_LENGTH),
  }));
  const more = distinct.length - lines.length;
  const reason = `Only the first ${MAX_SKIPPED} are listed. Import a smaller file to see the rest.`;
  return more > 0 ? [...lines, { item: `${more} more`, reason }] : lines;
}

function whyUnknown(document: JsonValue): string {
  if (fieldAt(document, 'requests') && fieldAt(document, 'order')) {
    return 'This is a Postman collection of version 1. Export it again as version 2.1.';
  }
  const names = membersAt(document)
    .slice(0, 5)
    .map(([name]) => JSON.stringify(name.slice(0, 40)));
  const found = names.length > 0 ? ` It starts with ${names.join(', ')}.` : '';
  return `The file's format is not known.${found} Expected OpenAPI ("openapi" or "swagger"), HAR ("log"), a Postman collection ("item"), WireMock ("mappings", or "request" and "response"), a Mockoon environment ("routes"), a curl command, a .proto file, a descriptor set or an export of Understudy.`;
}
