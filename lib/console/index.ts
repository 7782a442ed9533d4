export { takesLines } from "./body";
export { formatConsole, printRequest } from "./format";
export { lookalikeFix } from "./lookalikes";
export { applyEdits, parseConsole } from "./parse";
export type {
  ConsoleProblem,
  ConsoleRequest,
  ParsedConsole,
  PlainRequest,
  QuickFix,
  TextEdit,
} from "./parse";
export { sourceSpan, sourceSpanAt } from "./positions";
export { nesting, type Token, tokenize, type TokenKind } from "./tokens";
export type { Variables } from "./variables";
