import type { Budget } from '../../../budget';
import { Mistake } from '../../../rules/site';
import { type Moment, parseAdjustment, parseMoment } from '../../../time/moment';
import { formatMoment, inZone, momentReader } from '../../../time/pattern';
import { type Helper, HelperCall, checkingText, helper } from '../helper';
import { type Entry, type Value, View } from '../values';

const ISO = "yyyy-MM-dd'T'HH:mm:ssXXX";
const STYLES = new Map([
  ['full', 'EEEE, MMMM d, yyyy'],
  ['long', 'MMMM d, yyyy'],
  ['medium', 'MMM d, yyyy'],
  ['short', 'M/d/yy'],
]);

/** It prints in its format, and is still a time to the next helper. */
class Time extends View {
  constructor(
    readonly moment: Moment,
    private readonly format = ISO,
    private readonly zoneName?: string,
  ) {
    super();
  }

  entries(): readonly Entry[] {
    return [];
  }

  member(): Value {
    return undefined;
  }

  override text(budget: Budget): string {
    budget.spend(200 + 10 * this.format.length);
    return formatMoment(this.moment, this.format, this.zoneName);
  }

  override json(budget: Budget): string {
    return this.text(budget);
  }
}

function momentAt(call: HelperCall, at: number): Moment {
  const given = call.given(at);
  call.budget.spend(500);
  if (given instanceof Time) return given.moment;
  if (given === undefined) return { ms: call.run.scope.nowMs, offsetMinutes: 0 };
  const moment = parseMoment(call.text(at));
  if (!moment) throw new Mistake('that is not a time; read it with parseDate and its format');
  return moment;
}

function date(call: HelperCall, format = call.text('format', ISO)): Time {
  const start = momentAt(call, 0);
  const moment = call.given('offset') === undefined ? start : parseAdjustment(call.text('offset'))(start);
  const zone = call.given('timezone') ?? call.given('tz');
  if (zone === undefined) return new Time(moment, format);
  call.budget.spend(2000);
  const there = inZone(moment, call.textOf(zone));
  return new Time(there.moment, format, there.name);
}

const check: Helper['check'] = ({ options }) => {
  const [format, offset, zone] = ['format', 'offset', 'timezone'].map((name) => options.get(name));
  const sample = { ms: 0 };
  if (typeof format === 'string') formatMoment(sample, format);
  if (typeof offset === 'string') parseAdjustment(offset);
  if (typeof zone === 'string') inZone(sample, zone);
};

/** Gives nothing for text that is no time, as WireMock does. */
function parseDate(call: HelperCall): Value {
  call.budget.spend(500);
  const moment = (call.given('format') === undefined ? parseMoment : momentReader(call.text('format')))(
    call.text(0),
  );
  return moment && new Time(moment);
}

export const DATE_HELPERS: Record<string, Helper> = {
  // WireMock ignores an argument that is no time, such as a format that lacks its `format=`.
  now: helper(
    (call) =>
      date(call.given(0) instanceof Time ? call : new HelperCall(call.run, [], call.options, call.block)),
    { check },
  ),
  date: helper((call) => date(call), { check }),
  parseDate: helper(parseDate, { check }),
  truncateDate: helper(
    (call) => new Time(parseAdjustment(call.text(1))(momentAt(call, 0))),
    checkingText(1, parseAdjustment),
  ),
  dateFormat(call) {
    const style = call.text(1, call.text('format', 'medium'));
    return date(call, STYLES.get(style) ?? style);
  },
};
