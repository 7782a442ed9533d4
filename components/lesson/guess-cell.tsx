"use client";

import type { ReactElement, ReactNode } from "react";
import { Cell } from "../cell/cell";
import { useCell } from "../notebook/use-cell";
import { Disclosure } from "../ui/disclosure";

/** A cell with no answer until it is run. Its explanation, the children, opens then too. */
export function GuessCell(props: { index: number; children: ReactNode }): ReactElement {
  const { run } = useCell(props.index);
  return (
    <div>
      <Cell index={props.index} />
      <Disclosure label="Why?" open={run !== undefined} className="mt-3 max-w-measure">
        {props.children}
      </Disclosure>
    </div>
  );
}
