import { useMemo, useState } from 'react';

/** One field of the draft. Setting it copies the path down to it, and leaves every other value as it was read. */
export interface Part<Value> {
  value: Value | undefined;
  /** Dotted, as problems name it. */
  path: string;
  /** Undefined leaves the field out. */
  set(value: Value | undefined): void;
}

const within = (path: string, key: string | number): string => (path ? `${path}.${key}` : String(key));

/** An object that is left with no field is left out itself. */
export function assign<Whole extends object>(whole: Part<Partial<Whole>>, fields: Partial<Whole>): void {
  const merged: Partial<Whole> = { ...whole.value, ...fields };
  for (const key in fields) if (fields[key] === undefined) Reflect.deleteProperty(merged, key);
  whole.set(Object.keys(merged).length > 0 ? merged : undefined);
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It is how TypeScript spells "not undefined".
type Defined<Value> = Value & ({} | null);

export function partOf<Whole extends object, Key extends keyof Whole & string>(
  whole: Part<Whole>,
  key: Key,
): Part<Defined<Whole[Key]>> {
  const value = whole.value?.[key];
  return {
    value: isDefined(value) ? value : undefined,
    path: within(whole.path, key),
    set(next) {
      const fields: Partial<Whole> = {};
      fields[key] = next;
      assign<Whole>(whole, fields);
    },
  };
}

const isDefined = <Value>(value: Value | undefined): value is Defined<Value> => value !== undefined;

/** For a field that has to be there: when it is cleared, it holds `empty`. */
export function neverLeftOut<Value>(part: Part<Value>, empty: NoInfer<Value>): Part<Value> {
  return { ...part, set: (value) => part.set(value ?? empty) };
}

/** An item whose fields have all been cleared stays in the list. */
export function itemsOf<Item extends object>(list: Part<Partial<Item>[]>): Part<Partial<Item>>[] {
  const items = list.value ?? [];
  return items.map((value, at) => ({
    value,
    path: within(list.path, at),
    set: (next) => list.set(items.with(at, next ?? {})),
  }));
}

export function removeItem<Item>(list: Part<Item[]>, at: number): void {
  const rest = list.value?.toSpliced(at, 1);
  list.set(rest?.length ? rest : undefined);
}

/**
 * A value in the form that a control edits, such as text. The value changes only when the control does, and
 * what was typed is shown for as long as the value is the one that it made.
 */
export function useSpelling<Value, Form>(
  part: Part<Value>,
  spell: (value: Value | undefined) => Form,
  read: (form: Form) => NoInfer<Value> | undefined,
): [Form, (form: Form) => void] {
  const [typed, setTyped] = useState<{ form: Form; value: Value | undefined }>();
  const form = useMemo(
    () => (typed && Object.is(typed.value, part.value) ? typed.form : spell(part.value)),
    [typed, part.value, spell],
  );
  const edit = (edited: Form): void => {
    const value = read(edited);
    setTyped({ form: edited, value });
    part.set(value);
  };
  return [form, edit];
}
