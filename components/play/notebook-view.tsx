import type { ReactElement } from "react";
import { Cell, useNotebook } from "../cell";
import { ExpectedNote } from "./expected-note";
import { NotebookProse } from "./notebook-prose";

/** The enclosing notebook, with prose to read and cells to edit and run. `keys` go by block. */
export function NotebookView({ keys }: { keys?: readonly number[] }): ReactElement {
  const { blocks } = useNotebook().notebook;
  const cellsAt = blocks.flatMap((block, at) => (block.kind === "cell" ? at : []));
  return (
    <>
      {blocks.map((block, at) =>
        block.kind === "prose" ? (
          <NotebookProse key={keys?.[at] ?? at} markdown={block.markdown} />
        ) : (
          <Cell key={keys?.[at] ?? at} index={cellsAt.indexOf(at)}>
            {block.expected !== undefined && <ExpectedNote expected={block.expected} />}
          </Cell>
        ),
      )}
    </>
  );
}
