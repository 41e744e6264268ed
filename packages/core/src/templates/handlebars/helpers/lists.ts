import { type Helper, type HelperCall, requireRoom } from '../helper';
import { List, type Value, View, itemsOf } from '../values';

function listAt(call: HelperCall, at: number): Value[] {
  return itemsOf(call.args[at], call.budget) ?? [];
}

/** `start`, `end` or an index. */
function positionIn(call: HelperCall, end: number): number {
  const written = call.text('position', 'end');
  return written === 'end' ? end : written === 'start' ? 0 : call.number('position');
}

function joined(call: HelperCall, items: Value[], separator: string): string {
  const { block } = call;
  let length = separator.length * items.length;
  const texts = items.map((context) => {
    const text = block ? block.render({ context }) : call.textOf(context);
    requireRoom((length += text.length), call.run.scope.maxLength);
    return text;
  });
  call.makeRoom(length);
  return call.text('prefix') + texts.join(separator) + call.text('suffix');
}

export const LIST_HELPERS: Record<string, Helper> = {
  array: ({ args }) => new List(args),
  range(call) {
    const [from, to] = [call.number(0), call.number(1)];
    const length = Math.max(0, Math.floor(to - from) + 1);
    call.budget.spend(5 * length);
    return new List(Array.from({ length }, (_, at) => from + at));
  },
  arrayAdd(call) {
    const items = listAt(call, 0);
    return new List(items.toSpliced(positionIn(call, items.length), 0, call.args[1]));
  },
  arrayRemove(call) {
    const items = listAt(call, 0);
    return new List(items.toSpliced(positionIn(call, items.length - 1), 1));
  },
  arrayJoin: (call) => joined(call, itemsOf(call.args[1], call.budget) ?? call.args.slice(1), call.text(0)),
  join: (call) =>
    joined(
      call,
      itemsOf(call.args[0], call.budget) ?? call.args.slice(0, -1),
      call.text(call.args.length - 1),
    ),
  size({ args: [value], budget }) {
    if (value instanceof View) return value.entries(budget).length;
    return typeof value === 'string' ? value.length : undefined;
  },
  contains(call) {
    const [wanted, items] = [call.text(1), itemsOf(call.args[0], call.budget)];
    if (call.given(0) === undefined || call.given(1) === undefined) return call.branch(false);
    return call.branch(
      items ? items.some((item) => call.textOf(item) === wanted) : call.budget.includes(call.text(0), wanted),
    );
  },
};
