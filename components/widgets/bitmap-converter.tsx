import { type ReactElement, useMemo, useState } from "react";
import { fromBase64, fromIds } from "@/lib/course/lessons/bitmap-text";
import { Button } from "../ui/button";
import { TextArea } from "../ui/field";
import { BitmapAnatomy } from "./bitmap-anatomy";

interface Input {
  readonly side: "ids" | "base64";
  readonly text: string;
}

const EXAMPLES: readonly (Input & { label: string })[] = [
  { label: "Three ids", side: "ids", text: "104, 107, 114" },
  { label: "Far apart", side: "ids", text: "7, 70000, 7000000" },
  { label: "A hundred thousand", side: "ids", text: "1-100000" },
  { label: "Every second id", side: "ids", text: "1-100000/2" },
];

export default function BitmapConverter(): ReactElement {
  const [{ side, text }, setInput] = useState<Input>(EXAMPLES[0]);
  const result = useMemo(() => (side === "ids" ? fromIds : fromBase64)(text), [side, text]);
  const [conversion, error] = "error" in result ? [undefined, result.error] : [result, undefined];
  const box = (own: Input["side"], label: string): ReactElement => (
    <TextArea
      mono
      rows={3}
      label={label}
      value={own === side ? text : (conversion?.[own] ?? "")}
      error={own === side ? error : undefined}
      onChange={(event) => setInput({ side: own, text: event.target.value })}
    />
  );
  return (
    <div className="flex flex-col gap-4 p-4">
      <div className="grid gap-4 @xl:grid-cols-2">
        {box("ids", "Ids, and ranges such as 10-20")}
        {box("base64", "Base64")}
      </div>
      <div className="flex flex-wrap gap-1.5">
        {EXAMPLES.map((example) => (
          <Button key={example.label} size="sm" onClick={() => setInput(example)}>
            {example.label}
          </Button>
        ))}
      </div>
      {conversion && <BitmapAnatomy {...conversion} />}
    </div>
  );
}
