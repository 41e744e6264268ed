// Conditions, loops and names.
import { variableNameSchema } from '../../../collections/names';
import { compareNumbers, isNumber, numberIn } from '../../../json/numbers';
import { Mistake } from '../../../rules/site';
import { type Helper, type HelperCall, helper, requireRoom } from '../helper';
import { type Value, View, isTruthy } from '../values';

/** `{{#name}}`, where the name is no helper: a loop over a list, and otherwise `with`. */
export function section(call: HelperCall): Value {
  const [value] = call.args;
  if (value instanceof View && value.isList) return each(call);
  return value === true ? call.branch(true) : within(call);
}

function within({ args: [context], block }: HelperCall): Value {
  return isTruthy(context) ? block?.render({ context }) : block?.otherwise();
}

function each(call: HelperCall): Value {
  const {
    args: [value],
    block,
    budget,
  } = call;
  const entries = value instanceof View ? value.entries(budget) : [];
  if (!block || entries.length === 0) return block?.otherwise();
  const base = call.number('base', 0);
  const flag = (name: string, isSet: boolean): string => (isSet ? name : '');
  let text = '';
  for (const [at, [key, context]] of entries.entries()) {
    const index = base + at;
    const data = {
      key,
      index,
      index_1: index + 1,
      first: flag('first', at === 0),
      last: flag('last', at === entries.length - 1),
      odd: flag('odd', index % 2 === 1),
      even: flag('even', index % 2 === 0),
    };
    text += block.render({ context, params: [context, typeof key === 'number' ? index : key], data });
    // Twice the limit leaves room for the template's own text, which the limit does not count.
    requireRoom(text.length / 2, call.run.scope.maxLength);
  }
  return text;
}

/** A header or a parameter is compared by its text. WireMock finds it equal to nothing, which no author means. */
function isEqual(call: HelperCall): boolean {
  const [a, b] = call.args.map((value) => value ?? undefined);
  if (isNumber(a) && isNumber(b)) return compareNumbers(a, b) === 0;
  if (a === undefined || b === undefined) return a === b;
  return (
    (a instanceof View || b instanceof View || typeof a === typeof b) && call.textOf(a) === call.textOf(b)
  );
}

/** As numbers if either is one, or is a parameter or a header that spells one; otherwise as text. */
function comparing(holds: (order: number) => boolean): Helper {
  return (call) => {
    const [a, b] = [call.text(0), call.text(1)];
    const [left, right] = [numberIn(a), numberIn(b)];
    const isNumeric = call.args.some((value) => isNumber(value) || value instanceof View);
    if (isNumeric && left !== undefined && right !== undefined)
      return call.branch(holds(compareNumbers(left, right)));
    return call.branch(!call.args.some(isNumber) && holds(Number(a > b) - Number(a < b)));
  };
}

const variable = helper((call) => call.run.scope.variables.get(call.text(0)), {
  check({ args: [name], place, site }) {
    if (typeof name !== 'string') throw new Mistake("name the variable in quotes, as in {{var 'name'}}");
    const complaint = variableNameSchema.safeParse(name).error?.issues[0]?.message;
    if (complaint !== undefined) throw new Mistake(complaint);
    site.need('variable', name);
    if (place.forbiddenVariables?.has(name)) {
      throw new Mistake(
        `"${name}" is secret. Only the {{$var}} placeholder of a webhook or a modify-request rule can send it`,
      );
    }
  },
});

export const LOGIC_HELPERS: Record<string, Helper> = {
  if: (call) => call.branch(isTruthy(call.args[0])),
  unless: (call) => call.branch(!isTruthy(call.args[0])),
  not: (call) => call.branch(!isTruthy(call.args[0])),
  and: (call) => call.branch(call.args.every(isTruthy)),
  or: (call) => call.branch(call.args.some(isTruthy)),
  eq: (call) => call.branch(isEqual(call)),
  neq: (call) => call.branch(!isEqual(call)),
  gt: comparing((order) => order > 0),
  gte: comparing((order) => order >= 0),
  lt: comparing((order) => order < 0),
  lte: comparing((order) => order <= 0),
  each,
  with: within,
  lookup: (call) => (call.args[0] instanceof View ? call.args[0].member(call.text(1)) : undefined),
  assign: helper((call) => call.assignOrGive(0, call.block?.render().trim()), { readsBlock: true }),
  val: (call) => call.assignOrGive('assign', call.given(0) ?? call.given('or') ?? call.given('default')),
  var: variable,
};
