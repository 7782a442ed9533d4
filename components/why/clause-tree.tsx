import { clsx } from "clsx";
import { Check, X } from "lucide-react";
import type { ReactElement } from "react";
import type { ClauseReport, FieldTerms, ShownTerm } from "@/engine/insight/misses/evidence/report";
import { formatNumber } from "@/lib/text/wording";

/** Deeper clauses are indented no further, so that they keep room to be read. */
const MAX_INDENT = 6;

export function ClauseTree(props: {
  title: string;
  clauses: readonly ClauseReport[];
}): ReactElement {
  return (
    <div>
      <p className="mb-1 eyebrow">{props.title}</p>
      <Clauses clauses={props.clauses} depth={0} />
    </div>
  );
}

function Clauses({
  clauses,
  depth,
}: {
  clauses: readonly ClauseReport[];
  depth: number;
}): ReactElement {
  return (
    <ul className={clsx(depth > 0 && depth <= MAX_INDENT && "ml-2 border-l pl-2.5")}>
      {clauses.map((clause, key) => (
        <li key={key}>
          <ClauseLine clause={clause} />
          {clause.terms?.map((terms) => (
            <Terms key={terms.field} terms={terms} isNamed={terms.field !== clause.field} />
          ))}
          {clause.clauses?.length ? <Clauses clauses={clause.clauses} depth={depth + 1} /> : null}
        </li>
      ))}
    </ul>
  );
}

function ClauseLine({ clause }: { clause: ClauseReport }): ReactElement {
  const { type, role, field, text, matched, blocks, note } = clause;
  const hasPassed = matched !== (role === "must_not");
  const Icon = hasPassed ? Check : X;
  const look = hasPassed
    ? "bg-good-soft text-good"
    : blocks
      ? "bg-bad text-surface"
      : "bg-hover text-muted";
  const remark = role === "must_not" ? (matched ? "matches" : "does not match") : note;
  return (
    <p className="flex gap-2 py-0.5 font-mono text-xs/5">
      <span className={clsx("mt-0.5 grid size-4 shrink-0 place-items-center rounded-full", look)}>
        <Icon
          role="img"
          aria-label={hasPassed ? "Passed" : "Failed"}
          className="size-2.5"
          strokeWidth={3.5}
        />
      </span>
      <span className="min-w-0">
        {role && role !== "query" && <span className="text-faint">{role} </span>}
        <span className="font-semibold">{type}</span>
        {field && <span className="text-syntax-key"> {field}</span>}
        {text && <span className="text-syntax-string"> {text}</span>}
        {remark && <span className="font-sans text-faint"> · {remark}</span>}
      </span>
    </p>
  );
}

function Terms({ terms, isNamed }: { terms: FieldTerms; isNamed: boolean }): ReactElement {
  const { field, sought, indexed, more } = terms;
  return (
    <dl className="mt-0.5 mb-1.5 ml-6 grid grid-cols-[fit-content(50%)_1fr] divide-x rounded-md border bg-surface">
      <Side title="Sought" terms={sought} missing="bg-bad-soft text-bad" />
      <Side title={isNamed ? `Indexed in ${field}` : "Indexed"} terms={indexed} more={more} />
    </dl>
  );
}

function Side(props: {
  title: string;
  terms: readonly ShownTerm[];
  missing?: string;
  more?: number;
}): ReactElement {
  const { title, terms, missing, more = 0 } = props;
  return (
    <div className="min-w-0 px-2.5 pt-1 pb-2">
      <dt className="text-[0.6875rem]/5 text-faint">{title}</dt>
      <dd className="flex flex-wrap gap-1 text-xs/5">
        {terms.map(({ term, shared }, key) => (
          <span
            key={key}
            className={clsx(
              "rounded-sm px-1.5 font-mono whitespace-pre-wrap",
              shared ? "bg-good-soft text-good" : (missing ?? "bg-hover"),
            )}
          >
            {shared && (
              <Check role="img" aria-label="On both sides:" className="mr-0.5 inline size-3" />
            )}
            {term || '""'}
          </span>
        ))}
        {terms.length === 0 && <span className="text-faint italic">nothing</span>}
        {more > 0 && <span className="text-faint">and {formatNumber(more)} more</span>}
      </dd>
    </div>
  );
}
