import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { readRefusal } from "@/lib/answers/refusal";
import { type Named, referenceFor } from "@/lib/assist/reference";
import { isRefusal } from "@/lib/notebook/run";
import { type ExchangeProps, identityOf, useCell } from "../notebook/use-cell";

export function RefusalLink({ exchange }: ExchangeProps): ReactElement | null {
  return isRefusal(exchange.answer) ? <ReferenceLink exchange={exchange} /> : null;
}

/** To the reference page of what was refused, or to the index until that is known. */
function ReferenceLink({ exchange }: ExchangeProps): ReactElement {
  const { dialect } = useCell();
  const { data: thing } = useQuery({
    queryKey: ["refused", identityOf(exchange), dialect],
    async queryFn(): Promise<Named | null> {
      const [{ refusedThing }, { loadVocabulary }] = await Promise.all([
        import("@/lib/assist/refusal-page"),
        import("@/lib/assist/load-vocabulary"),
      ]);
      return (
        refusedThing(
          await loadVocabulary(dialect),
          exchange.request,
          readRefusal(exchange.answer),
        ) ?? null
      );
    },
  });
  const path = thing ? referenceFor(thing.subject, thing.name) : "/features";
  return (
    <a
      href={(process.env.NEXT_PUBLIC_BASE_PATH ?? "") + path}
      target="_blank"
      rel="noreferrer"
      className="mx-4 mb-3 block w-fit py-1 text-xs font-medium text-accent hover:underline"
    >
      {thing ? `Reference: ${thing.name}` : "Reference"}
    </a>
  );
}
