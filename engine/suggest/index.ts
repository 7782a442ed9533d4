import type { ValueKind } from "../parameters";
import { definePart } from "../runtime";
import type { Suggestions } from "./core/suggester";

export type { Suggestions } from "./core/suggester";

const suggestions = definePart(/"suggest\\*"|suggest_field/, () => import("./suggestions"));

export const suggestKind: ValueKind<Suggestions> = {
  shape: { kind: "any" },
  read: (value, reading) => suggestions().readSuggestions(value, reading),
};
