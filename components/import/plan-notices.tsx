import type { ReactElement } from "react";
import type { Plan } from "@/lib/importing/plan";
import type { Choices, Question } from "@/lib/importing/source/source";
import { Callout } from "../ui/callout";

interface PlanNoticesProps {
  readonly plan: Plan;
  readonly choices: Choices;
  readonly onAnswer: (choice: Question["choice"], value: string) => void;
}

/** What the file leaves open, and what was decided for the reader. */
export function PlanNotices({ plan, choices, onAnswer }: PlanNoticesProps): ReactElement {
  return (
    <>
      {plan.questions.map(({ choice, text, options }) => (
        <Callout key={choice} tone={choices[choice] ? "neutral" : "warn"}>
          <fieldset className="min-w-0">
            <legend>{text}</legend>
            <div className="mt-1.5 flex flex-wrap gap-x-6 gap-y-1">
              {options.map(({ value, label }) => (
                <label
                  key={value}
                  className="flex min-h-6 cursor-pointer items-center gap-2 font-medium"
                >
                  <input
                    type="radio"
                    className="size-4"
                    name={choice}
                    checked={choices[choice] === value}
                    onChange={() => onAnswer(choice, value)}
                  />
                  {label}
                </label>
              ))}
            </div>
          </fieldset>
        </Callout>
      ))}
      {plan.notes.length > 0 && (
        <Callout>
          <ul className="flex flex-col gap-1 text-xs">
            {plan.notes.map(({ text }) => (
              <li key={text}>{text}</li>
            ))}
          </ul>
        </Callout>
      )}
    </>
  );
}
