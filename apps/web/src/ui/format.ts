const count = new Intl.NumberFormat('en');
const relative = new Intl.RelativeTimeFormat('en', { numeric: 'auto' });
const date = new Intl.DateTimeFormat('en', { dateStyle: 'medium' });
const dateTime = new Intl.DateTimeFormat('en', {
  dateStyle: 'medium',
  timeStyle: 'medium',
  hourCycle: 'h23',
});
const clock = new Intl.DateTimeFormat('en', {
  hour: '2-digit',
  minute: '2-digit',
  second: '2-digit',
  fractionalSecondDigits: 3,
  hourCycle: 'h23',
});

/** `12,400` */
export const formatCount = (value: number): string => count.format(value);
/** `Mar 4, 2026` */
export const formatDate = (epochMs: number): string => date.format(epochMs);
/** `Mar 4, 2026, 14:03:07` */
export const formatDateTime = (epochMs: number): string => dateTime.format(epochMs);
/** `14:03:07.412` */
export const formatClock = (epochMs: number): string => clock.format(epochMs);

/** `1 rule`, `2 rules` */
export function plural(value: number, one: string, many = `${one}s`): string {
  return `${formatCount(value)} ${value === 1 ? one : many}`;
}

const threeDigits = (value: number): string =>
  String(value < 100 ? Number(value.toPrecision(3)) : Math.round(value));

/** `512 B`, `1.25 KiB`, `10 MiB` */
export function formatSize(bytes: number): string {
  let value = bytes;
  for (const unit of ['B', 'KiB', 'MiB']) {
    if (Math.round(value) < 1024) return `${threeDigits(value)} ${unit}`;
    value /= 1024;
  }
  return `${threeDigits(value)} GiB`;
}

/** `0.4 ms`, `86 ms`, `1.25 s`, `2 min 5 s`, `3 h` */
export function formatDuration(ms: number): string {
  if (ms < 10) return `${Number(ms.toFixed(1))} ms`;
  if (ms < 999.5) return `${Math.round(ms)} ms`;
  if (ms < 59_950) return `${threeDigits(ms / 1000)} s`;
  const [small, large, part] =
    ms < 3_599_500 ? [Math.round(ms / 1000), 'min', 's'] : [Math.round(ms / 60_000), 'h', 'min'];
  return `${Math.floor(small / 60)} ${large}${small % 60 === 0 ? '' : ` ${small % 60} ${part}`}`;
}

/** `just now`, `5 minutes ago`, `in 7 days`; a date beyond a month. */
export function formatRelative(epochMs: number, nowMs: number): string {
  const minutes = (epochMs - nowMs) / 60_000;
  if (Math.abs(minutes) < 1) return 'just now';
  if (Math.abs(minutes) < 59.5) return relative.format(Math.round(minutes), 'minute');
  if (Math.abs(minutes) < 23.5 * 60) return relative.format(Math.round(minutes / 60), 'hour');
  if (Math.abs(minutes) < 30 * 1440) return relative.format(Math.round(minutes / 1440), 'day');
  return formatDate(epochMs);
}
