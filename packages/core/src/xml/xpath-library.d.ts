// In place of the `xpath` package's own types, which leave these parts out and bring in all of the browser's.
export interface Result {
  stringValue(): string;
  booleanValue(): boolean;
}
export class XNodeSet implements Result {
  nodes: unknown[];
  size: number;
  tree: unknown;
  stringValue(): string;
  booleanValue(): boolean;
  add: (this: XNodeSet, node: unknown) => void;
  toArray(): unknown[];
}
export class XBoolean implements Result {
  stringValue(): string;
  booleanValue(): boolean;
}
export const NodeTest: { hasPrefix: () => boolean };
export function parse(expression: string): {
  evaluate(options: {
    node: unknown;
    namespaces: (prefix: string) => string;
    allowAnyNamespaceForNoPrefix: boolean;
    functions: (name: string) => ((context: unknown, ...args: Result[]) => string | boolean) | undefined;
  }): Result;
};
