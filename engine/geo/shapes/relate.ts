// How a document's shape lies to a query's. As in Lucene, edges are straight on the flat map.
import { checkInterrupt } from "../../runtime";
import type { Position, Relation } from "./geometry";
import {
  covers,
  encloses,
  overlap,
  type Piece,
  segmentsCross,
  segmentsTouch,
  someEdge,
} from "./piece";

const INTERRUPT_EVERY = 256;
let edgesTested = 0;

/** `held` is the document's, and has no circle. */
export function relates(
  held: readonly Piece[],
  relation: Relation,
  sought: readonly Piece[],
): boolean {
  if (held.length === 0) return false;
  if (relation === "within") return held.every((one) => sought.some((area) => isIn(one, area)));
  if (relation === "contains") return sought.every((one) => contains(held, one));
  const touch = held.some((one) => sought.some((other) => intersects(one, other)));
  return touch === (relation === "intersects");
}

function someHeldEdge(held: Piece, test: (from: Position, to: Position) => boolean): boolean {
  return someEdge(held.paths, (from, to) => {
    if (++edgesTested % INTERRUPT_EVERY === 0) checkInterrupt();
    return test(from, to);
  });
}

function intersects(held: Piece, sought: Piece): boolean {
  if (!overlap(held.box, sought.box)) return false;
  return covers(held, sought.paths[0][0]) || outlineMeets(held, sought);
}

/** Whether any of the document's points or edges is in the query's shape. */
function outlineMeets(held: Piece, sought: Piece): boolean {
  if (!overlap(held.box, sought.box)) return false;
  if (held.paths.some(([start]) => covers(sought, start))) return true;
  const { reaches, paths } = sought;
  return someHeldEdge(held, (from, to) =>
    reaches
      ? reaches(to) || reaches(nearestOn(from, to, paths[0][0]))
      : someEdge(paths, (a, b) => segmentsTouch(a, b, from, to)),
  );
}

function nearestOn(from: Position, to: Position, [x, y]: Position): Position {
  const [run, rise] = [to[0] - from[0], to[1] - from[1]];
  const along = ((x - from[0]) * run + (y - from[1]) * rise) / (run * run + rise * rise || 1);
  const share = Math.max(0, Math.min(1, along));
  return [from[0] + run * share, from[1] + rise * share];
}

function isIn(held: Piece, area: Piece): boolean {
  if (held.dimension > area.dimension || !overlap(held.box, area.box)) return false;
  const leaves = (from: Position, to: Position): boolean =>
    !covers(area, from) ||
    !covers(area, to) ||
    someEdge(area.paths, (a, b) => segmentsCross(a, b, from, to));
  if (someHeldEdge(held, leaves)) return false;
  return held.dimension < 2 || !area.paths.slice(1).some(([hole]) => encloses(held.paths, hole));
}

/** Anything but a point must lie clear of the document's edges. */
function contains(held: readonly Piece[], sought: Piece): boolean {
  if (!held.some((one) => intersects(one, sought))) return false;
  return sought.dimension === 0 || !held.some((one) => outlineMeets(one, sought));
}
