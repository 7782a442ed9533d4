import { type ReactElement, useCallback, useState } from "react";
import type { PlainRequest } from "@/lib/console";
import type { ConfirmDelete, RemoteKind } from "@/lib/targets/remote";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";

const SHOWN_LENGTH = 600;

interface Question {
  readonly kind: RemoteKind;
  readonly request: PlainRequest;
  answer(isConfirmed: boolean): void;
}

export interface DeleteConfirmation {
  confirmOn(kind: RemoteKind): ConfirmDelete;
  /** Render this once. */
  readonly dialog: ReactElement | undefined;
}

function DeleteDialog({ kind, request, answer }: Question): ReactElement {
  const { method, path, body = "" } = request;
  const shown = body.length > SHOWN_LENGTH ? `${body.slice(0, SHOWN_LENGTH)}…` : body;
  return (
    <Dialog
      open
      onClose={() => answer(false)}
      title={`Delete from the ${kind}?`}
      description={`This request can remove data from the ${kind}, and that cannot be undone.`}
      actions={
        <>
          <Button onClick={() => answer(false)}>Keep it</Button>
          <Button variant="danger" onClick={() => answer(true)}>
            Delete
          </Button>
        </>
      }
    >
      <pre className="rounded-md bg-sunken p-3 font-mono text-xs wrap-anywhere whitespace-pre-wrap">
        {`${method} ${path}\n${shown}`.trimEnd()}
      </pre>
    </Dialog>
  );
}

/** Asks the reader about each delete, one at a time. */
export function useDeleteConfirmation(): DeleteConfirmation {
  const [questions, setQuestions] = useState<readonly Question[]>([]);
  const confirmOn = useCallback(
    (kind: RemoteKind): ConfirmDelete =>
      (request, signal) =>
        new Promise((resolve) => {
          const asker = document.activeElement;
          const answer = (isConfirmed: boolean): void => {
            setQuestions((open) => open.filter((question) => question.answer !== answer));
            requestAnimationFrame(() => asker instanceof HTMLElement && asker.focus());
            signal?.removeEventListener("abort", decline);
            resolve(isConfirmed);
          };
          const decline = (): void => answer(false);
          signal?.addEventListener("abort", decline);
          setQuestions((open) => [...open, { kind, request, answer }]);
        }),
    [],
  );
  const [question] = questions;
  return { confirmOn, dialog: question && <DeleteDialog key={questions.length} {...question} /> };
}
