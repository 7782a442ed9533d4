import { type ReactElement, useState } from "react";
import type { DocumentName } from "@/engine/insight/misses/evidence/report";
import type { AskedDocument } from "@/lib/insight/why-not";
import { Button } from "../ui/button";
import { CONTROL_CLASS, Field } from "../ui/field";
import { Select } from "../ui/select";

interface DocumentPickerProps {
  readonly candidates: readonly DocumentName[];
  readonly current?: DocumentName;
  onPick(document: AskedDocument): void;
}

const keyOf = ({ _index, _id }: DocumentName): string => `${_index}/${_id}`;

export function DocumentPicker({ candidates, current, onPick }: DocumentPickerProps): ReactElement {
  const [id, setId] = useState("");
  const [picked, setPicked] = useState<string>();
  const isListed = !current || candidates.some((each) => keyOf(each) === keyOf(current));
  const options = isListed ? candidates : [...candidates, current];
  const showsIndex = options.some(({ _index }) => _index !== options[0]._index);
  return (
    <form
      className="flex items-end gap-2"
      onSubmit={(event) => {
        event.preventDefault();
        setPicked(undefined);
        if (id) onPick({ _id: id });
      }}
    >
      <Select
        compact
        label="Nearest misses"
        className="flex-1"
        value={picked ?? (current ? keyOf(current) : "")}
        onChange={({ target: { value } }) => {
          const { _index, _id } = options.find((each) => keyOf(each) === value)!;
          setPicked(value);
          onPick({ _index, _id });
        }}
      >
        {!current && <option value="" disabled />}
        {options.map((each) => (
          <option key={keyOf(each)} value={keyOf(each)}>
            {[each.title, showsIndex && each._index, `_id ${each._id}`].filter(Boolean).join(" · ")}
          </option>
        ))}
      </Select>
      <Field label="Or an id" className="w-20">
        {(control) => (
          <input
            {...control}
            value={id}
            onChange={(event) => setId(event.target.value)}
            autoComplete="off"
            autoCapitalize="off"
            spellCheck={false}
            className={`${CONTROL_CLASS} h-7 font-mono text-xs`}
          />
        )}
      </Field>
      <Button type="submit" size="sm">
        Ask
      </Button>
    </form>
  );
}
