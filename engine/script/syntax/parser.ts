import { invalid } from "../core/script-error";
import { ExpressionParser } from "./expression-parser";
import { Lexer } from "./lexer";
import type { Expression, FunctionDeclaration, Program, Statement } from "./tree";

export function parseProgram(source: string): Program {
  return new Parser(new Lexer(source)).program();
}

class Parser extends ExpressionParser {
  program(): Program {
    const functions: FunctionDeclaration[] = [];
    while (this.seesDeclaration() && this.lexer.sees("(", this.typeLength() + 1)) {
      functions.push(this.functionDeclaration());
    }
    const body: Statement[] = [];
    while (this.lexer.peek().kind !== "end") body.push(this.statement());
    if (body.length === 0) throw invalid("The script is empty", 0);
    return { functions, body };
  }

  protected block(): Statement[] {
    this.lexer.expect("{");
    const statements: Statement[] = [];
    while (!this.lexer.accept("}")) statements.push(this.statement());
    return statements;
  }

  private functionDeclaration(): FunctionDeclaration {
    const { offset } = this.lexer.peek();
    const returns = this.type();
    const name = this.lexer.name();
    this.lexer.expect("(");
    const parameters = this.listUntil(")", () => ({ type: this.type(), name: this.lexer.name() }));
    return { name, returns, parameters, body: this.block(), offset };
  }

  private statement(): Statement {
    return this.nested(() => {
      const { lexer } = this;
      const { offset } = lexer.peek();
      if (lexer.accept("try")) return this.attempt(offset);
      if (lexer.accept("for")) return this.forLoop(offset);
      if (lexer.accept("while")) {
        return { kind: "loop", test: this.condition(), body: this.loopBody(), offset };
      }
      if (lexer.accept("if")) {
        const test = this.condition();
        const whenTrue = this.body();
        const whenFalse = lexer.accept("else") ? this.body() : undefined;
        return { kind: "if", test, whenTrue, whenFalse, offset };
      }
      const statement = this.simpleStatement(offset);
      if (!this.seesStatementEnd()) throw lexer.unexpected("[;]");
      lexer.accept(";");
      return statement;
    });
  }

  private attempt(offset: number): Statement {
    const { lexer } = this;
    const body = this.block();
    const handlers = [];
    do {
      lexer.expect("catch");
      lexer.expect("(");
      const variable = { type: this.type(), name: lexer.name() };
      lexer.expect(")");
      handlers.push({ variable, body: this.block() });
    } while (lexer.sees("catch"));
    return { kind: "try", body, handlers, offset };
  }

  private simpleStatement(offset: number): Statement {
    const { lexer } = this;
    if (lexer.accept("break")) return { kind: "break", offset };
    if (lexer.accept("continue")) return { kind: "continue", offset };
    if (lexer.accept("throw")) return { kind: "throw", value: this.expression(), offset };
    if (lexer.accept("return")) {
      const value = this.seesStatementEnd() ? undefined : this.expression();
      return { kind: "return", value, offset };
    }
    if (!lexer.accept("do")) return this.declarationOrExpression();
    const body = this.block();
    lexer.expect("while");
    return { kind: "loop", body, test: this.condition(), runsOnceFirst: true, offset };
  }

  private declarationOrExpression(): Statement {
    const { lexer } = this;
    const { offset } = lexer.peek();
    if (!this.seesDeclaration()) return { kind: "expression", value: this.expression(), offset };
    const type = this.type();
    const variables = [];
    do {
      const name = lexer.name();
      variables.push({ name, value: lexer.accept("=") ? this.expression() : undefined });
    } while (lexer.accept(","));
    return { kind: "declare", type, variables, offset };
  }

  private forLoop(offset: number): Statement {
    const { lexer } = this;
    lexer.expect("(");
    const isTyped = this.seesDeclaration() && lexer.sees(":", this.typeLength() + 1);
    if (isTyped || lexer.sees("in", 1)) {
      const variable = { type: isTyped ? this.type() : "def", name: lexer.name() };
      lexer.next();
      const source = this.expression();
      lexer.expect(")");
      return { kind: "each", variable, source, body: this.body(), offset };
    }
    const setup = lexer.sees(";") ? undefined : this.declarationOrExpression();
    lexer.expect(";");
    const test = lexer.sees(";") ? undefined : this.expression();
    lexer.expect(";");
    const advance: Statement | undefined = lexer.sees(")")
      ? undefined
      : { kind: "expression", value: this.expression(), offset };
    lexer.expect(")");
    return { kind: "loop", setup, test, advance, body: this.loopBody(), offset };
  }

  private condition(): Expression {
    this.lexer.expect("(");
    const test = this.expression();
    this.lexer.expect(")");
    return test;
  }

  private body(): Statement[] {
    return this.lexer.sees("{") ? this.block() : [this.statement()];
  }

  private loopBody(): Statement[] {
    return this.lexer.accept(";") ? [] : this.body();
  }

  private seesDeclaration(): boolean {
    const length = this.typeLength();
    return length > 0 && this.lexer.peek(length).kind === "name";
  }

  private seesStatementEnd(): boolean {
    return this.lexer.sees(";") || this.lexer.sees("}") || this.lexer.peek().kind === "end";
  }
}
