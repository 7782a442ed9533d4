import type { ReactElement } from "react";
import { findBoosts } from "@/lib/relevance/evaluation/boosts";
import { bm25Of } from "@/lib/relevance/evaluation/tuning";
import type { Side } from "@/lib/relevance/evaluation/workspace";
import { Select } from "../ui/select";
import { Slider } from "../ui/slider";

const ANALYZERS = ["standard", "english", "simple", "whitespace"];
const MAX_SLIDERS = 12;

interface TuningControlsProps {
  readonly side: Side;
  readonly definition: string;
  readonly onChange: (side: Side) => void;
}

/** A slider for each boost, which rewrites the template's text, and the index's own settings. */
export function TuningControls({ side, definition, onChange }: TuningControlsProps): ReactElement {
  const boosts = findBoosts(side.template).slice(0, MAX_SLIDERS);
  const usual = bm25Of(definition);
  const { k1 = usual.k1, b = usual.b } = side;
  return (
    <div className="grid grid-cols-2 gap-x-6 gap-y-3 px-4 pt-3.5 wrap-anywhere">
      {boosts.map(({ label, value, rewrite }, at) => (
        <Slider
          key={at}
          label={`Boost ${label}`}
          value={value}
          min={0}
          max={Math.max(10, value)}
          step={0.1}
          onValueChange={(next) => onChange({ ...side, template: rewrite(next) })}
        />
      ))}
      {boosts.length === 0 && (
        <p className="col-span-2 text-xs text-faint">
          Each entry of <code>fields</code>, and each <code>boost</code>, gets a slider here.
        </p>
      )}
      <Slider
        label="k1: repeated words"
        className="col-start-1"
        value={k1}
        min={0}
        max={Math.max(3, k1)}
        step={0.1}
        onValueChange={(next) => onChange({ ...side, k1: next })}
      />
      <Slider
        label="b: length penalty"
        value={b}
        min={0}
        max={1}
        step={0.05}
        onValueChange={(next) => onChange({ ...side, b: next })}
      />
      <Select
        label="Analyzer"
        compact
        value={side.analyzer ?? ""}
        onChange={({ target }) => onChange({ ...side, analyzer: target.value || undefined })}
      >
        <option value="">As mapped</option>
        {ANALYZERS.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </Select>
    </div>
  );
}
