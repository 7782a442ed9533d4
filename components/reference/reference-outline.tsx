"use client";

import Link from "next/link";
import type { ReactElement } from "react";
import { SUBJECT_TITLES } from "@/lib/assist/describe";
import { referenceFor, type Subject } from "@/lib/assist/reference";
import { SideColumn } from "../site/side-column";

interface ReferenceOutlineProps {
  readonly subject: Subject;
  readonly names: readonly string[];
  readonly current: string;
}

/** The other pages of one kind. It is a client component so that a page carries only their names. */
export function ReferenceOutline({ subject, names, current }: ReferenceOutlineProps): ReactElement {
  const title = SUBJECT_TITLES[subject] ?? subject;
  return (
    <SideColumn label="Reference" summary={title}>
      <div className="reference-outline">
        <Link href="/features" prefetch={false}>
          The whole reference
        </Link>
        <Link href="/reference/tasks" prefetch={false}>
          I want to…
        </Link>
        <p className="mt-4 mb-1.5 px-2 eyebrow">{title}</p>
        <ul>
          {names.toSorted().map((name) => (
            <li key={name}>
              <Link
                href={referenceFor(subject, name)}
                prefetch={false}
                aria-current={name === current ? "page" : undefined}
              >
                {name}
              </Link>
            </li>
          ))}
        </ul>
      </div>
    </SideColumn>
  );
}
