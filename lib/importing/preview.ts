import { JsonNumber } from "@/engine/json/value";
import { clip } from "../text/wording";
import { convertValue } from "./convert";
import type { FieldPlan } from "./plan";
import type { Survey } from "./survey";

export interface PreviewValue {
  readonly text: string;
  /** If not, its row will be left out. */
  readonly fits: boolean;
}

/** A field's first values, as its plan would import them. */
export function previewValues(
  { profiles }: Survey,
  name: string,
  field: FieldPlan,
): PreviewValue[] {
  const vectors = field.type === "vector" ? profiles.get(name)?.vectors : undefined;
  if (vectors) return vectors.first.map((text) => ({ text: clip(text, 40), fits: true }));
  return (profiles.get(name)?.first ?? []).map(({ text, isNumber }) => {
    const value = convertValue(isNumber ? new JsonNumber(text) : text, field);
    return { text: clip(String(value ?? text), 40), fits: value !== undefined };
  });
}
