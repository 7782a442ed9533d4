import type { ReactElement } from "react";
import type { Plan } from "@/lib/importing/plan";
import { previewValues } from "@/lib/importing/preview";
import { FIELD_TYPES, type FieldType } from "@/lib/importing/source/source";
import type { Survey } from "@/lib/importing/survey";
import { Select } from "../ui/select";
import { ShowMore, useShown } from "../ui/show-more";

const FIRST_FIELDS = 40;

interface MappingTableProps {
  readonly survey: Survey;
  readonly plan: Plan;
  readonly onType: (field: string, type: FieldType) => void;
}

/** Each field with its type, which can be changed, and its first values as they will be imported. */
export function MappingTable({ survey, plan, onType }: MappingTableProps): ReactElement {
  const shown = useShown(plan.fields.size, FIRST_FIELDS);
  const columns =
    "grid grid-cols-[minmax(0,1fr)_7.5rem] items-center gap-x-4 sm:grid-cols-[13rem_7.5rem_minmax(0,1fr)]";
  return (
    <div>
      <div aria-hidden className={`${columns} pb-1.5 text-xs font-medium text-muted`}>
        <span>Field</span>
        <span>Type</span>
        <span className="max-sm:hidden">First values</span>
      </div>
      <ul aria-label="Fields">
        {[...plan.fields].slice(0, shown.count).map(([name, field]) => (
          <li key={name} className={`${columns} border-t py-1.5`}>
            <span className="font-mono text-xs wrap-anywhere">{name}</span>
            <Select
              compact
              hideLabel
              label={`Type of ${name}`}
              value={field.type}
              onChange={({ target }) => onType(name, target.value as FieldType)}
            >
              {FIELD_TYPES.map((type) => (
                <option key={type}>{type}</option>
              ))}
            </Select>
            <span className="truncate text-xs text-muted tabular-nums max-sm:col-span-2 max-sm:mt-1">
              {previewValues(survey, name, field).map(({ text, fits }, at) => (
                <span key={at} className={fits ? undefined : "text-bad"}>
                  {at > 0 && <span className="mx-1.5 text-faint">·</span>}
                  {fits ? text : `${text} (does not fit)`}
                </span>
              ))}
            </span>
          </li>
        ))}
      </ul>
      <ShowMore shown={shown} noun="fields" />
    </div>
  );
}
