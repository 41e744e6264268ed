// The parser's tree becomes closures, so nothing that a tenant writes is ever code.
import { Refusal } from '../../errors';
import { isJson } from '../../json/parse';
import { Mistake, type Site } from '../../rules/site';
import type { TemplatePlace, TemplateScope } from '../placeholders';
import { type Block, HelperCall, type Run, requireRoom } from './helper';
import { HELPERS, section } from './helpers';
import { modelOf } from './model';
import { type Expression, type Invocation, type Program, type Statement, parseHandlebars } from './parse';
import { type Value, View, textOf } from './values';
import { warningOfCall, warningOfName } from '../../warnings/handlebars';

/** One level of blocks that change `this`. */
interface Frame {
  context: Value;
  names: ReadonlyMap<string, Value>;
  data: Record<string, Value>;
  parent: Frame | undefined;
}

type Evaluate = (frame: Frame, run: Run) => Value;
type Render = (frame: Frame, run: Run) => string;

export interface CompiledHandlebars {
  reads: ('request' | 'response')[];
  render: (scope: TemplateScope) => string;
}

/** With `inJson`, the source is a JSON value's text, whose tags are all within strings; what they write is escaped. */
export function compileHandlebars(
  source: string,
  place: TemplatePlace,
  site: Site,
  inJson: boolean,
): CompiledHandlebars {
  if (/\{\{\s*\$/.test(source)) {
    throw new Mistake(
      `{{$…}} placeholders and Handlebars do not mix. Use a helper, such as {{randomValue type='UUID'}} or {{var 'name'}}`,
    );
  }
  const compiler = new Compiler(place, site, source);
  const render = compiler.program(parseHandlebars(source, inJson), inJson ? 'json' : 'text');
  return {
    reads: [...compiler.reads],
    render(scope) {
      const run: Run = { scope, budget: scope.call.templateBudget, assigned: new Map() };
      try {
        return render({ context: modelOf(scope, place), names: new Map(), data: {}, parent: undefined }, run);
      } catch (error) {
        // A RangeError is a value that a loop has nested past the stack.
        if (!(error instanceof Mistake || error instanceof RangeError)) throw error;
        throw new Refusal(
          'TEMPLATE_FAILED',
          `The template at ${site.path || 'this rule'} failed. ${error.message}.`,
        );
      }
    },
  };
}

/** `captured` is a block within JSON whose text a helper reads. */
type Output = 'text' | 'json' | 'captured';

class Compiler {
  readonly reads = new Set<'request' | 'response'>();
  private readonly sourceLength: number;
  private readonly ownsAllNames: boolean;

  constructor(
    private readonly place: TemplatePlace,
    private readonly site: Site,
    source: string,
  ) {
    this.sourceLength = source.length;
    this.ownsAllNames = !/\{\{~?[#^]|assign|parseJson|formData|regexExtract/.test(source);
  }

  program(program: Program | undefined, output: Output): Render {
    const parts = (program?.body ?? []).map((statement) => this.statement(statement, output));
    return (frame, run) => {
      let text = '';
      for (const part of parts) {
        run.budget.spend(3);
        text += part(frame, run);
        requireRoom(text.length - this.sourceLength, run.scope.maxLength);
      }
      return text;
    };
  }

  private statement(statement: Statement, output: Output): Render {
    const written =
      (evaluate: Evaluate, escapes: boolean): Render =>
      (frame, run) => {
        const text = textOf(evaluate(frame, run), run.budget);
        return escapes ? JSON.stringify(text).slice(1, -1) : text;
      };
    switch (statement.type) {
      case 'ContentStatement': {
        const { value } = statement;
        const text = output === 'captured' && isJson(`"${value}"`) ? String(JSON.parse(`"${value}"`)) : value;
        return () => text;
      }
      case 'CommentStatement':
        return () => '';
      case 'MustacheStatement':
        return written(this.invocation(statement), output === 'json');
      case 'BlockStatement': {
        const captures = output === 'json' && helperOf(statement.path)?.readsBlock === true;
        const block = this.block(statement.program, statement.inverse, captures ? 'captured' : output);
        return written(this.invocation(statement, block), captures);
      }
      default:
        throw new Mistake('Partials and decorators are not supported');
    }
  }

  private block(
    program: Program | undefined,
    inverse: Program | undefined,
    output: Output,
  ): (frame: Frame, run: Run) => Block {
    const [main, other] = [this.program(program, output), this.program(inverse, output)];
    const names = program?.blockParams ?? [];
    return (frame, run) => ({
      otherwise: () => other(frame, run),
      render(within) {
        if (!within) return main(frame, run);
        run.budget.spend(10);
        const { context, params = [context], data = {} } = within;
        return main(
          { context, data, names: new Map(names.map((name, at) => [name, params[at]])), parent: frame },
          run,
        );
      },
    });
  }

  private invocation(node: Invocation, blockOf?: (frame: Frame, run: Run) => Block): Evaluate {
    const { path, params, hash } = node;
    const pairs = hash?.pairs ?? [];
    const name = path.type === 'PathExpression' ? path.original : 'This';
    const known = helperOf(path);
    const located = (error: unknown): unknown =>
      error instanceof Mistake && !error.message.startsWith('Line ')
        ? new Mistake(`Line ${node.loc.start.line}, ${name}: ${error.message}`)
        : error;
    const isBare = params.length + pairs.length === 0;
    if (!known && !isBare) throw located(new Mistake('there is no such helper'));
    const lookUp = this.expression(path, known !== undefined);
    if (!known) {
      return blockOf
        ? (frame, run) => section(new HelperCall(run, [lookUp(frame, run)], new Map(), blockOf(frame, run)))
        : lookUp;
    }

    this.warn(warningOfCall(name, node));
    if (known.usesChance) this.site.traits.usesChance = true;
    try {
      const options = new Map(pairs.map(({ key, value }) => [key, literalIn(value)]));
      known.check?.({ args: params.map(literalIn), options, place: this.place, site: this.site });
    } catch (error) {
      throw located(error);
    }
    const args = params.map((param) => this.expression(param));
    const options = pairs.map(({ key, value }) => [key, this.expression(value)] as const);
    return (frame, run) => {
      // A value that is named like a helper, such as `{{size}}` or `{{date}}` in a loop, is what its author meant.
      const shadowing = isBare && !blockOf ? lookUp(frame, run) : undefined;
      if (shadowing !== undefined) return shadowing;
      run.budget.spend(20);
      const given = args.map((arg) => arg(frame, run));
      const named = new Map(options.map(([key, option]) => [key, option(frame, run)]));
      try {
        return known(new HelperCall(run, given, named, blockOf?.(frame, run)));
      } catch (error) {
        throw located(error);
      }
    };
  }

  private expression(node: Expression, isHelper = false): Evaluate {
    if (node.type === 'SubExpression') return this.invocation(node);
    if (node.type !== 'PathExpression') return () => literalIn(node);
    const { original, data, depth, parts } = node;
    if (parts.some((part) => typeof part !== 'string'))
      throw new Mistake('A path cannot start with a call; use "lookup" or "with"');
    const [head, ...tail] = parts;
    this.noteReads(parts);
    if (!isHelper) this.warn(warningOfName(parts, this.ownsAllNames));
    const isExplicit = /^(this\b|\.)/.test(original);

    return (innermost, run) => {
      let frame: Frame | undefined = innermost;
      for (let up = 0; up < depth; up++) frame = frame.parent ?? frame;
      if (head === undefined) return frame.context;
      let value: Value;
      for (; frame && value === undefined; frame = isExplicit && depth === 0 ? undefined : frame.parent) {
        run.budget.spend(2 + tail.length);
        if (data)
          value =
            head === 'root' && !frame.parent
              ? frame.context
              : Object.hasOwn(frame.data, head)
                ? frame.data[head]
                : undefined;
        else
          value =
            frame.names.has(head) && !isExplicit ? frame.names.get(head) : memberOf(frame.context, head);
      }
      return tail.reduce(memberOf, value === undefined && !isExplicit ? run.assigned.get(head) : value);
    };
  }

  private warn(message: string | undefined): void {
    if (message !== undefined && this.site.checks) this.site.warn(message);
  }

  /** A body is held only for a template that may read it. */
  private noteReads(parts: string[]): void {
    const [head = '', next] = parts;
    if (head === 'response' && this.place.bodies.includes('response')) this.reads.add('response');
    const isWhole = /^(request|originalRequest|root)$/.test(head) && next === undefined;
    if (
      isWhole ||
      parts.some((part) => /^(body|bodyAsBase64|parts|multipart)$/.test(part) && head !== 'response')
    ) {
      this.reads.add('request');
    }
  }
}

function helperOf(path: Expression): ReturnType<(typeof HELPERS)['get']> {
  return path.type === 'PathExpression' ? HELPERS.get(path.original) : undefined;
}

function literalIn(node: Expression): Value {
  return 'value' in node ? node.value : undefined;
}

function memberOf(value: Value, name: string): Value {
  if (typeof value === 'string' && name === 'length') return value.length;
  return value instanceof View ? value.member(name) : undefined;
}
