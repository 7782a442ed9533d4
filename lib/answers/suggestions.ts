import { splitAtTags, type Tags, type TextPart } from "./marked-text";
import { at, entriesAt, listAt, type MaybeJson, numberAt, textAt } from "./members";
import { counted } from "../text/wording";

export interface SuggestedOption {
  readonly parts: readonly TextPart[];
  /** Its score, and how many documents hold it. */
  readonly facts: string;
}

/** One suggester's answer. */
export interface Suggested {
  readonly name: string;
  readonly isCompletion: boolean;
  /** The whole text with the best corrections made and marked. Absent if there are none. */
  readonly meant?: readonly TextPart[];
  readonly entries: readonly { text: string; options: readonly SuggestedOption[] }[];
}

export function readSuggestions(suggest: MaybeJson, asked: MaybeJson): Suggested[] {
  return entriesAt(suggest).map(([key, json]) => {
    // With `typed_keys`, a name comes as `term#spelling`.
    const name = at(asked, key) ? key : key.slice(key.indexOf("#") + 1);
    const highlight = at(asked, name, "phrase", "highlight");
    const [opening, closing] = [textAt(highlight, "pre_tag"), textAt(highlight, "post_tag")];
    const tags: Tags = opening && closing ? [[opening, closing]] : [];
    const entries = listAt(json).map((entry) => ({
      text: textAt(entry, "text") ?? "",
      options: listAt(entry, "options").map((option) => optionOf(option, tags)),
    }));
    const isCompletion = at(asked, name, "completion") !== undefined;
    const isCorrected = !isCompletion && entries.some(({ options }) => options.length > 0);
    const meant = entries.flatMap(({ text, options: [best] }, position): TextPart[] => [
      ...(position > 0 ? [{ text: " " }] : []),
      ...(best?.parts.map((part) => (tags.length ? part : { ...part, isMatch: true })) ?? [
        { text },
      ]),
    ]);
    return { name, isCompletion, entries, meant: isCorrected ? meant : undefined };
  });
}

function optionOf(option: MaybeJson, tags: Tags): SuggestedOption {
  const [score, count] = [
    textAt(option, "score") ?? textAt(option, "_score"),
    numberAt(option, "freq"),
  ];
  const facts = [
    score && `score ${score}`,
    count !== undefined && `in ${counted(count, "document")}`,
    textAt(option, "_id") && `_id ${textAt(option, "_id")}`,
    at(option, "collate_match") === false && "finds nothing",
  ];
  const text = textAt(option, "highlighted") ?? textAt(option, "text") ?? "";
  return { parts: splitAtTags(text, tags), facts: facts.filter(Boolean).join(" · ") };
}
