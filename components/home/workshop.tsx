import { ArrowRight } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";

const TOOLS = [
  {
    href: "/play",
    question: "Stuck on a query?",
    text: "Paste your mapping, documents and query. Find the cause, and send a colleague a link that reproduces it.",
    action: "Open the playground",
  },
  {
    href: "/rank-eval",
    question: "Is the new one better?",
    text: "Rate some results, compare two queries, and leave with a request that runs unchanged on your cluster.",
    action: "Evaluate a ranking",
  },
  {
    href: "/features",
    question: "Can you trust it?",
    text: "Answers are compared with those of Elasticsearch 9.5, OpenSearch 3.5 and OpenSearch 2.19. What Scorebook cannot do, it refuses by name.",
    action: "See what is supported",
  },
] as const;

/** The parts of the site that are not lessons. */
export function Workshop(): ReactElement {
  return (
    <section aria-labelledby="workshop" className="mt-20">
      <h2 id="workshop" className="font-serif text-3xl font-semibold tracking-tight">
        For your own work
      </h2>
      <div className="mt-6 grid gap-10 border-t border-line-strong pt-7 md:grid-cols-3">
        {TOOLS.map(({ href, question, text, action }) => (
          <div key={href} className="flex flex-col items-start">
            <h3 className="font-serif text-xl font-semibold">{question}</h3>
            <p className="mt-2 mb-3 font-serif text-[1.0625rem] leading-normal text-muted">
              {text}
            </p>
            <Link
              href={href}
              prefetch={false}
              className="mt-auto flex items-center gap-1.5 py-1 text-sm font-medium text-accent hover:underline"
            >
              {action}
              <ArrowRight aria-hidden className="size-4" />
            </Link>
          </div>
        ))}
      </div>
    </section>
  );
}
