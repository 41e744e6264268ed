import { type Field, fieldAt, listAt, textAt } from '../document/fields';

export type Variables = ReadonlyMap<string, string>;

const MAX_ROUNDS = 10;
const MAX_GROWTH = 1024 * 1024;

/** Those of `outer`, and over them the ones that a collection or a folder sets. Secrets stay out of rules. */
export function variablesOf(owner: Field, outer: Variables = new Map()): Variables {
  const own = listAt(owner, 'variable').flatMap((variable): [string, string][] => {
    const [name, value] = [textAt(variable, 'key') ?? textAt(variable, 'id'), textAt(variable, 'value')];
    const isUsable = fieldAt(variable, 'disabled') !== true && textAt(variable, 'type') !== 'secret';
    return name && value && isUsable ? [[name, value]] : [];
  });
  return own.length > 0 ? new Map([...outer, ...own]) : outer;
}

/** A value may hold further variables. One that is unknown stays as it is written. */
export function fillIn(text: string, variables: Variables): string {
  let room = MAX_GROWTH;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const filled = text.replace(/\{\{([^{}]+)\}\}/g, (whole, name: string) => {
      const value = variables.get(name) ?? whole;
      room -= value === whole ? 0 : value.length;
      return room < 0 ? whole : value;
    });
    if (filled === text) break;
    text = filled;
  }
  return text;
}
