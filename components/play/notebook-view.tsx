import type { ReactElement } from "react";
import { Cell, useNotebook } from "../cell";
import { LazyMarkdown } from "../prose/lazy-markdown";
import { ExpectedNote } from "./expected-note";

/** The enclosing notebook, with prose to read and cells to edit and run. `keys` go by block. */
export function NotebookView({ keys }: { keys?: readonly number[] }): ReactElement {
  const { blocks } = useNotebook().notebook;
  const cellsAt = blocks.flatMap((block, at) => (block.kind === "cell" ? at : []));
  return (
    <>
      {blocks.map((block, at) =>
        block.kind === "prose" ? (
          <LazyMarkdown key={keys?.[at] ?? at} className="max-w-3xl [&_pre]:max-h-80">
            {block.markdown}
          </LazyMarkdown>
        ) : (
          <Cell key={keys?.[at] ?? at} index={cellsAt.indexOf(at)}>
            {block.expected !== undefined && <ExpectedNote expected={block.expected} />}
          </Cell>
        ),
      )}
    </>
  );
}
