// What a condition is about: for each subject, how its values are found in a call.
import { textInBase64 } from '../http/base64';
import type { Body, Doubt } from '../http/body';
import type { Call } from '../http/call';
import { fieldsOf, flatForm } from '../http/form';
import { type HeaderList, cookiesOf, headerValue, headerValues } from '../http/headers';
import { headerText } from '../http/utf8';
import { parseJsonPath } from '../json-path/parse';
import { parseJaywayPath } from '../json-path/parse-jayway';
import { resultOf, select } from '../json-path/select';
import { type JsonPath, hasFilter, isSingular } from '../json-path/syntax';
import { tryJson } from '../json/parse';
import { indentJson } from '../json/stringify';
import { ExactNumber, type JsonValue, isJsonObject } from '../json/value';
import { DEFAULT_LIMITS } from '../limits';
import type { PathPattern } from '../match/path-pattern';
import { Mistake } from '../rules/site';
import { REDACTED, SECRET_MASK } from '../traffic/stored';
import type { XmlNode } from '../xml/document';
import { compileXPath } from '../xml/xpath';
import { operationsOf } from './graphql';
import type { ConditionInput, SubjectName } from './schema';

/** What conditions are put to: a call, or within a nested `where`, one value of it in place of its body. */
export interface Scope {
  call: Call;
  body: Body | undefined;
  headers: HeaderList;
}

export interface Value {
  data: JsonValue;
  /** It comes from where there is only text, so `"7"` stands for the number as well. */
  isText: boolean;
  /** An empty body, or an XPath that is false. It can be compared, but does not count. */
  isAbsent?: boolean;
  element?: XmlNode | undefined;
  body?: Body;
  headers?: HeaderList;
}

export interface Subject {
  /** For people: `$.model`, `header accept`. */
  label: string;
  readsBody: boolean;
  /** The header that it reads, in lower case. */
  header?: string;
  /** Set where a list that it selects is counted by its elements. */
  countsElements?: boolean;
  jsonPath?: JsonPath;
  /** The values, or why they cannot be known. */
  values(scope: Scope): Value[] | Doubt;
  /** Whether a secret was overwritten where the values come from. */
  isMasked(scope: Scope): boolean;
}

export function compileSubject(
  name: SubjectName,
  condition: ConditionInput,
  { path, isNested }: { path: PathPattern | undefined; isNested: boolean },
): Subject {
  const given = condition[name] ?? '';
  const key = given === true ? undefined : given;
  const label = key === undefined ? name : `${name} ${key}`;

  switch (name) {
    case 'json':
      return condition.dialect ? jaywaySubject(key ?? '') : jsonSubject(key ?? '');
    case 'xpath':
      return xpathSubject(key ?? '', condition.namespaces);
    case 'body':
      return inBody(label, undefined, (body) => [{ ...ofBody(body), isAbsent: body.isEmpty }]);
    case 'form':
      return inBody(label, 'parts', ({ form }) => ofFields(form, key));
    case 'part':
      return inBody(label, 'parts', ({ parts = [] }) =>
        parts.flatMap(({ name: named, headers, body }) =>
          key === undefined || named === key ? [withHeaders(body, headers)] : [],
        ),
      );
    case 'graphql':
      return inBody(label, 'fields', (_, { call }) => {
        const operations = operationsOf(call);
        // A persisted query comes with no document, and so may be of any kind.
        return operations && (key === 'name' || operations.every(({ kind }) => kind !== undefined))
          ? texts(operations.flatMap((each) => (key === 'name' ? each.name : each.kind) ?? []))
          : 'unreadable';
      });
    case 'url':
      return inUrl(label, (call) => texts(partOfUrl(call, key)));
    case 'query':
      return inUrl(label, ({ search }) => ofFields(fieldsOf(search.slice(1)), key));
    case 'param':
      if (!path?.names.includes(key ?? ''))
        throw new Mistake(`The match's path has no parameter named "${key ?? ''}"`);
      return inUrl(label, (call) => texts([path.parameter(call.path, key ?? '') ?? []].flat()));
    case 'header': {
      const header = key?.toLowerCase() ?? '';
      return inHeader(label, header, ({ headers }) => texts(headerValues(headers, header).map(headerText)));
    }
    case 'cookie':
      return inHeader(label, 'cookie', ({ call }) => ofFields(cookiesOf(call.headers), key));
    case 'jwt':
      return jwtSubject(label, key ?? '', isNested);
  }
}

function texts(all: readonly string[]): Value[] {
  return all.map((data) => ({ data, isText: true }));
}

function ofFields(fields: readonly (readonly [string, string])[], wanted: string | undefined): Value[] {
  if (wanted === undefined) return [{ data: flatForm(fields), isText: true, isAbsent: fields.length === 0 }];
  return texts(fields.filter(([name]) => name === wanted).map(([, value]) => value));
}

function ofBody(body: Body): Value {
  return { data: body.text, isText: true, body };
}

function withHeaders(body: Body, headers: HeaderList): Value {
  return { ...ofBody(body), headers };
}

function inBody(
  label: string,
  reading: Parameters<Body['isBroken']>[0] | undefined,
  read: (body: Body, scope: Scope) => Value[] | Doubt,
): Subject {
  return {
    label,
    readsBody: true,
    values(scope) {
      const { body } = scope;
      if (!body) return [];
      if (body.doubt && body.doubt !== 'masked') return body.doubt;
      return reading && body.isBroken(reading) ? (body.doubt ?? 'unreadable') : read(body, scope);
    },
    isMasked: ({ body }) => body?.doubt === 'masked',
  };
}

function inUrl(label: string, read: (call: Call) => Value[]): Subject {
  return {
    label,
    readsBody: false,
    values({ call }) {
      call.budget.spend(call.search.length / 4);
      return read(call);
    },
    isMasked: ({ call }) => call.masks?.url ?? false,
  };
}

function inHeader(label: string, header: string, read: (scope: Scope) => Value[]): Subject {
  const sent = ({ call }: Scope): string => headerValue(call.headers, header) ?? '';
  return {
    label,
    readsBody: false,
    header,
    values(scope) {
      scope.call.budget.spend(scope.headers.length / 4 + sent(scope).length / 8);
      // A header's presence survives its mask. What is read out of it does not.
      const isHidden =
        scope.call.masks && (sent(scope).includes(REDACTED) || sent(scope).includes(SECRET_MASK));
      return isHidden && !label.startsWith('header') ? 'masked' : read(scope);
    },
    isMasked: (scope) =>
      scope.call.masks !== undefined &&
      (scope.call.masks.headers.includes(header) || sent(scope).includes(REDACTED)),
  };
}

/** A host and a port are the target's, and also those that the caller addressed. */
function partOfUrl({ rawPath, search, target, headers }: Call, part: string | undefined): string[] {
  if (part === undefined || part === 'path') return [(rawPath || '/') + (part ? '' : search)];
  if (part === 'scheme') return [target?.secure ? 'https' : 'http'];
  const [, host, port] = /^(.*?)(?::(\d+))?$/.exec(headerValue(headers, 'host') ?? '') ?? [];
  const both = part === 'host' ? [target?.hostname, host] : [target?.port.toString(), port];
  return [...new Set(both.filter((each) => each !== undefined && each !== '').map(String))];
}

function jsonSubject(written: string): Subject {
  const jsonPath = parseJsonPath(written);
  const filters = hasFilter(jsonPath);
  const subject = inBody(written, 'fields', ({ fields, doubt }, { call }) => {
    if (doubt && filters) return doubt;
    if (!fields) return [];
    return select(jsonPath, fields.value, call.budget, fields.fromForm).map(({ value }) => ({
      data: value,
      isText: fields.fromForm,
    }));
  });
  return { ...subject, jsonPath, countsElements: isSingular(jsonPath) };
}

/** As WireMock has it: a list stands for its elements, each value is text, and null or nothing is absent. */
function jaywaySubject(written: string): Subject {
  const path = parseJaywayPath(written);
  return inBody(written, 'fields', ({ data, doubt }, { call: { budget } }) => {
    if (doubt && hasFilter(path)) return doubt;
    const result = data && !data.fromForm ? resultOf(path, data.value, budget) : undefined;
    if (result === undefined || result === null) return [];
    return (Array.isArray(result) ? result : [result]).flatMap((value): Value[] => {
      const text = typeof value === 'string' ? value : indentJson(value, 'jackson');
      budget.spend(1 + text.length / 4);
      const isAbsent = value === result && isJsonObject(value) && Object.keys(value).length === 0;
      // Java has dropped the zeros that end a fraction.
      const short = value instanceof ExactNumber ? text.replace(/^(-?\d{1,15}\.\d{1,15}?)0+$/, '$1') : text;
      return [
        { data: text, isText: true, isAbsent },
        ...(short === text ? [] : [{ data: short, isText: true, isAbsent: true }]),
      ];
    });
  });
}

function xpathSubject(written: string, namespaces: Record<string, string> | undefined): Subject {
  const xpath = compileXPath(written, namespaces);
  return inBody(written, 'xml', ({ xml, doubt }, { call: { budget } }) => {
    if (doubt && /[[(]/.test(written)) return doubt;
    const result = xml ? xpath(xml, budget) : [];
    if (!Array.isArray(result)) return [{ data: String(result), isText: true, isAbsent: result === false }];
    return result.map((node) => ({
      get data() {
        return node.textWithin(budget);
      },
      isText: true,
      element: node.isElement ? node : node.children[0],
    }));
  });
}

/** Within the `where` of another subject, that one's value is the token. */
function jwtSubject(label: string, written: string, isNested: boolean): Subject {
  const path = parseJsonPath(written);
  const claimsIn = (token: string, { budget }: Call): Value[] => {
    const payload =
      /^(?:(?:Bearer|DPoP) +)?[\w-]+\.([\w-]+)=*\.[\w-]*=*$/i.exec(budget.scan(token))?.[1] ?? '';
    budget.spend(payload.length);
    const claims = tryJson(textInBase64(payload) ?? '', DEFAULT_LIMITS.jsonDepth);
    if (claims === undefined) return [];
    return select(path, claims, budget).map((node) => ({ data: node.value, isText: false }));
  };
  const subject = isNested
    ? inBody(label, undefined, ({ text }, { call }) => claimsIn(text, call))
    : inHeader(label, 'authorization', ({ call }) =>
        call.header('authorization').flatMap((value) => claimsIn(value, call)),
      );
  return { ...subject, countsElements: isSingular(path) };
}
