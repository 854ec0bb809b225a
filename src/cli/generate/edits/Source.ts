import type TypeScript from 'typescript';

import { UnsafeEdit } from '../plan/Plan.ts';

type Node = TypeScript.Node;
type Guard<Kind extends Node> = (node: Node) => node is Kind;

/** A parsed file that only ever gains text, so whatever the user wrote stays as it is. */
export class Source {
  readonly ts: typeof TypeScript;
  readonly tree: TypeScript.SourceFile;
  readonly #insertions: { position: number; text: string }[] = [];

  constructor(ts: typeof TypeScript, file: string, text: string) {
    this.ts = ts;
    this.tree = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
    // The public way to these needs a whole program.
    const { parseDiagnostics } = this.tree as { parseDiagnostics?: TypeScript.Diagnostic[] };
    const [problem] = parseDiagnostics ?? [];
    if (!problem) return;
    const { line } = this.tree.getLineAndCharacterOfPosition(problem.start ?? 0);
    const message = ts.flattenDiagnosticMessageText(problem.messageText, ' ').replace(/\.$/, '');
    throw new UnsafeEdit(`line ${line + 1} has a syntax error (${message})`);
  }

  findAll<Kind extends Node>(isKind: Guard<Kind>, within: Node = this.tree): Kind[] {
    const found: Kind[] = isKind(within) ? [within] : [];
    within.forEachChild((child) => void found.push(...this.findAll(isKind, child)));
    return found;
  }

  hasString(text: string): boolean {
    return this.findAll(this.ts.isStringLiteralLike).some((literal) => literal.text === text);
  }

  /** The value of a top-level variable, less any brackets, `as` and `satisfies`. */
  variable<Kind extends Node>(name: string, isKind: Guard<Kind>, shape: string): Kind {
    const { ts } = this;
    let value = this.tree.statements
      .filter(ts.isVariableStatement)
      .flatMap(({ declarationList }) => declarationList.declarations)
      .find((declaration) => declaration.name.getText() === name)?.initializer;
    while (value && this.#isWrapper(value)) value = value.expression;
    if (value && isKind(value)) return value;
    throw new UnsafeEdit(`it has no "${name}" that is ${shape}`);
  }

  #isWrapper(node: Node): node is Node & { expression: TypeScript.Expression } {
    const { isAsExpression, isParenthesizedExpression, isSatisfiesExpression } = this.ts;
    return isAsExpression(node) || isSatisfiesExpression(node) || isParenthesizedExpression(node);
  }

  keysOf({ properties }: TypeScript.ObjectLiteralExpression): string[] {
    return properties.flatMap(({ name }) => (name && 'text' in name ? name.text : []));
  }

  /** The white space that starts the line which `position` is on. */
  indentAt(position: number): string {
    const { character } = this.tree.getLineAndCharacterOfPosition(position);
    return /^[ \t]*/.exec(this.tree.text.slice(position - character, position))?.[0] ?? '';
  }

  /** Moves past a comment at the end of the line, which belongs to what is before it. */
  afterComments(position: number): number {
    return this.ts.getTrailingCommentRanges(this.tree.text, position)?.at(-1)?.end ?? position;
  }

  insert(position: number, text: string): void {
    const lineEnd = /\r\n|\r|\n/.exec(this.tree.text)?.[0] ?? '\n';
    this.#insertions.push({ position, text: text.replaceAll('\n', lineEnd) });
  }

  result(): string {
    const lastFirst = this.#insertions.toSorted((a, b) => a.position - b.position).reverse();
    const edited = lastFirst.reduce(
      (whole, { position, text }) => whole.slice(0, position) + text + whole.slice(position),
      this.tree.text,
    );
    // Parsing it again throws if the edit broke it.
    return new Source(this.ts, this.tree.fileName, edited).tree.text;
  }
}
