"use client";

import { type ComponentProps, type ComponentType, lazy } from "react";

type Parts = typeof import("./live-parts");
type Deferred<Name extends keyof Parts> = ComponentType<ComponentProps<Parts[Name]>>;

/**
 * A lesson's live parts, kept out of the page's first script. They have no Suspense boundary on
 * purpose: without one the server's HTML is whole and in place, and only hydration waits.
 */
function deferred<Props extends object>(
  pick: (parts: Parts) => ComponentType<Props>,
): ComponentType<Props> {
  const Part = lazy(async () => ({ default: pick(await import("./live-parts")) }));
  // What a server component imports is made lazy once more, and React refuses two layers of it.
  return function Deferred(props) {
    return <Part {...props} />;
  };
}

export const Cell: Deferred<"Cell"> = deferred((parts) => parts.Cell);
export const ExerciseCell: Deferred<"ExerciseCell"> = deferred((parts) => parts.ExerciseCell);
export const GuessCell: Deferred<"GuessCell"> = deferred((parts) => parts.GuessCell);
export const LessonNotebook: Deferred<"LessonNotebook"> = deferred((parts) => parts.LessonNotebook);
export const OwnPart: Deferred<"OwnPart"> = deferred((parts) => parts.OwnPart);
export const Widget: Deferred<"Widget"> = deferred((parts) => parts.Widget);
