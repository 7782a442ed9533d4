import { indentOnInput, indentService } from "@codemirror/language";
import { EditorState, type Extension, RangeSetBuilder, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import { nesting, type Token, tokenize } from "@/lib/console";
import { hangingIndent, TOKEN_CLASSES } from "./code-look";

const INDENT = 2;
/** A longer text is tokenized only where it is seen, at the cost of what spans many lines. */
const MAX_WHOLE_LENGTH = 200_000;

/** The tokens of the whole text, by the tokenizer that also decides what is sent. */
export const consoleTokens: StateField<readonly Token[] | undefined> = StateField.define({
  create: tokensOf,
  update: (tokens, { docChanged, state }) => (docChanged ? tokensOf(state) : tokens),
});

function tokensOf({ doc }: EditorState): readonly Token[] | undefined {
  return doc.length <= MAX_WHOLE_LENGTH ? tokenize(doc.toString()) : undefined;
}

function highlighting({ state, visibleRanges }: EditorView): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  const whole = state.field(consoleTokens);
  for (const { from, to } of visibleRanges) {
    const shift = whole ? 0 : from;
    for (const { kind, start, end } of whole ?? tokenize(state.sliceDoc(from, to))) {
      if (end + shift <= from || start + shift >= to || kind === "other") continue;
      const look = Decoration.mark({ class: TOKEN_CLASSES[kind] });
      builder.add(Math.max(from, start + shift), Math.min(to, end + shift), look);
    }
  }
  return builder.finish();
}

function hanging({ state: { doc }, viewport }: EditorView): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  for (let at = viewport.from; at <= viewport.to; at = doc.lineAt(at).to + 1) {
    const { from, text } = doc.lineAt(at);
    const indent = hangingIndent(text);
    const style = `padding-left: ${indent}ch; text-indent: -${indent}ch`;
    builder.add(from, from, Decoration.line({ attributes: { style } }));
  }
  return builder.finish();
}

/** One step in from the line of the bracket that is still open, or level with it to close it. */
const indentation = indentService.of((context, position) => {
  const { state } = context;
  const tokens = state.field(consoleTokens);
  if (!tokens) return null;
  const text = state.doc.toString();
  let open: Token[] = [];
  for (const token of tokens) {
    if (token.start >= position) break;
    if (token.end > position) return null;
    if (token.kind === "method") open = [];
    else if (nesting(text, token) > 0) open.push(token);
    else if (nesting(text, token) < 0) open.pop();
  }
  const bracket = open.at(-1);
  if (!bracket) return 0;
  const closes = /^\s*[}\]]/.test(context.textAfterPos(position));
  return context.lineIndent(bracket.start, -1) + (closes ? 0 : INDENT);
});

const LANGUAGE_DATA = {
  closeBrackets: { brackets: ["{", "[", '"', '"""'] },
  commentTokens: { line: "#" },
  indentOnInput: /^\s*[}\]]$/,
};

export const consoleLanguage: Extension = [
  consoleTokens,
  EditorView.decorations.of(highlighting),
  EditorView.decorations.of(hanging),
  EditorState.languageData.of(() => [LANGUAGE_DATA]),
  indentation,
  indentOnInput(),
];
