import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { clsx } from "clsx";
import { type ReactElement, useMemo, useState } from "react";
import { answerJson } from "@/lib/answers/read";
import { browsePath, fieldsWithTerms, likelyIndex } from "@/lib/insight/inspect/browse";
import { historyAfter } from "@/lib/notebook/run/plan";
import { listIndices } from "@/lib/targets/index-list";
import { type ExchangeProps, identityOf } from "../notebook/use-cell";
import { useTargetAt } from "../notebook/use-notebook";
import { MappingView } from "../results/mapping-view";
import { Notice } from "../ui/notice";
import { Select } from "../ui/select";
import { AnalyzerStages } from "./analyzer-stages";
import { DocumentList } from "./document-list";
import { Pending } from "./pending";
import { TermList } from "./term-list";
import { type BrowsedIndex, useBrowsed } from "./use-browsed";

const PARTS = ["Terms", "Documents", "Mapping", "Analyzer"] as const;

type Part = (typeof PARTS)[number];

/** The indices as they stand after an exchange. */
export default function IndexBrowser({ exchange }: ExchangeProps): ReactElement {
  const after = useMemo(() => historyAfter(exchange.before, [exchange.request]), [exchange]);
  const place = { target: useTargetAt(after), key: String(identityOf(exchange)) };
  const [chosen, setChosen] = useState("");
  const [part, setPart] = useState<Part>("Terms");
  const { data: names, error } = useQuery({
    queryKey: ["browse", place.key],
    queryFn: async () => (await listIndices(place.target)).map(({ name }) => name),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
  });
  if (!names) return <Pending error={error} />;
  if (names.length === 0) return <Notice tone="neutral" title="There is no index yet" />;

  const index = names.includes(chosen) ? chosen : likelyIndex(exchange, names);
  return (
    <div data-index-browser>
      <div className="flex flex-wrap items-center justify-between gap-2 px-4 pt-3">
        <Select
          label="Index"
          hideLabel
          compact
          className="max-w-full"
          value={index}
          onChange={(event) => setChosen(event.target.value)}
        >
          {names.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </Select>
        <div role="group" aria-label="Part of the index" className="flex rounded-md bg-hover p-0.5">
          {PARTS.map((each) => (
            <button
              key={each}
              type="button"
              aria-pressed={each === part}
              className={clsx(
                "h-6 rounded-sm px-2 text-xs font-medium",
                each === part ? "bg-surface shadow-card" : "text-muted hover:text-ink",
              )}
              onClick={() => setPart(each)}
            >
              {each}
            </button>
          ))}
        </div>
      </div>
      <IndexPart key={index} {...{ place, index, part }} />
    </div>
  );
}

function IndexPart({ part, ...browsed }: BrowsedIndex & { part: Part }): ReactElement {
  const { data, error } = useBrowsed(browsed.place, browsePath(browsed.index, "_mapping"));
  const [chosen, setChosen] = useState("");
  if (part === "Documents") return <DocumentList {...browsed} />;
  if (!data) return <Pending error={error} />;
  if (part === "Mapping") return <MappingView json={answerJson(data)} />;

  const fields = fieldsWithTerms(answerJson(data)).filter(
    ({ type }) => part === "Terms" || type === "text" || type === "keyword",
  );
  if (fields.length === 0) {
    return <Notice tone="neutral" title="This index has no text or keyword field" />;
  }
  const field = (fields.find(({ path }) => path === chosen) ?? fields[0]).path;
  const picker = (
    <Select label="Field" value={field} onChange={(event) => setChosen(event.target.value)}>
      {fields.map(({ path, type }) => (
        <option key={path} value={path}>
          {path} ({type})
        </option>
      ))}
    </Select>
  );
  const View = part === "Terms" ? TermList : AnalyzerStages;
  return <View {...browsed} {...{ field, picker }} />;
}
