import { illegalArgument } from "../../errors";
import { Boundaries, sentenceBoundaries, wordBoundaries } from "./boundaries";
import type { HighlightJob } from "./highlight-job";

/** Gives the passage, as `[start, end)`, around two places in a match. Matches come in rising order. */
export type PassageCutter = (first: number, last: number) => readonly [number, number];

export function passageCutter(text: string, job: HighlightJob): PassageCutter {
  const { boundary_scanner: scanner = "sentence" } = job.settings;
  if (job.fragmentCount === 0 || !job.isTokenized) return between(new Boundaries([], text.length));
  if (scanner === "chars")
    throw illegalArgument("The unified highlighter has no [chars] boundary scanner");
  if (scanner === "word") return between(wordBoundaries(text));
  return job.fragmentSize > 0
    ? boundedSentences(text, job.fragmentSize)
    : between(sentenceBoundaries(text));
}

function between(boundaries: Boundaries): PassageCutter {
  return (first, last) => [boundaries.before(first + 1), boundaries.after(last)];
}

/** As many whole sentences as fit in `size`. One that is too long is cut between words. */
function boundedSentences(text: string, size: number): PassageCutter {
  const sentences = sentenceBoundaries(text);
  let words: Boundaries | undefined;
  let [sentencesEnd, lastEnd] = [0, 0];
  return (matchStart) => {
    const offset = matchStart + 1;
    let start = lastEnd;
    if (offset >= sentencesEnd) {
      start = sentences.before(offset);
      sentencesEnd = sentences.after(matchStart);
      while (sentencesEnd < text.length && sentencesEnd - start < size) {
        const further = sentences.after(sentencesEnd);
        if (further - start > size) break;
        sentencesEnd = further;
      }
    }
    lastEnd = sentencesEnd;
    if (lastEnd - start > size) {
      words ??= wordBoundaries(text);
      if (offset - size > start) start = Math.max(start, words.before(offset - size));
      const reach = Math.max(offset, start + size);
      if (reach < sentencesEnd) lastEnd = Math.min(sentencesEnd, words.after(reach));
    }
    return [start, lastEnd];
  };
}
