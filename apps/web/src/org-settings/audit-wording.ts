import type { AuditEntry } from '@understudy/core/api';

// An action is `<thing>.<what happened>`, so one that is added later reads well with no entry here.
const VERBS = new Map([
  ['applied', 'Applied'],
  ['rolled-back', 'Rolled back'],
  ['updated', 'Changed'],
]);
const THINGS = new Map([
  ['org', 'organization'],
  ['token', 'API token'],
  ['allowlist', 'allowlist entry'],
  ['delivery', 'webhook'],
]);

/** `rule.rolled-back` reads "Rolled back rule". */
export function actionInWords(action: AuditEntry['action']): string {
  const [thing = '', verb = ''] = action.split('.');
  return `${VERBS.get(verb) ?? verb.charAt(0).toUpperCase() + verb.slice(1)} ${THINGS.get(thing) ?? thing}`;
}

const NAMING = ['name', 'email', 'pattern', 'session'];

/** What it was done to, as a person would name it, and the rest of the details. */
export function describe({ action, targetId, details }: AuditEntry): { subject: string; rest: string } {
  const key = NAMING.find((name) => typeof details[name] === 'string');
  const idIsName = /^(variable|file)\./.test(action);
  const rest = Object.entries(details)
    .filter(([name, value]) => name !== key && value !== null && value !== false && value !== 0)
    .map(([name, value]) => {
      const words = name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
      if (value === true) return words;
      if (name === 'count') return `${JSON.stringify(value)} in all`;
      return `${name === 'fields' ? 'in' : words} ${[value]
        .flat()
        .map((each) => (typeof each === 'string' ? each : JSON.stringify(each)))
        .join(', ')}`;
    });
  return {
    subject: key === undefined ? (idIsName ? targetId : '') : String(details[key]),
    rest: rest.join(' · '),
  };
}
