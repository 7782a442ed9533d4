import { DocRanges, type RangesState } from "./doc-ranges";
import { withRoom } from "./growth";

export interface SourcePagesState {
  /** Each document's bytes, counted as if the pages lay end to end. */
  readonly ranges: RangesState;
  /** UTF-8. No document spans two pages. */
  readonly pages: Uint8Array[];
  readonly pageStarts: number[];
}

const PAGE_BYTES = 2 ** 20;
/** A UTF-16 unit takes at most this many bytes of UTF-8. */
const BYTES_PER_UNIT = 3;
const SHORT_BYTES = 256;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** A call to a browser's decoder costs more than reading a short ASCII text by hand. */
function decode(bytes: Uint8Array): string {
  if (bytes.length > SHORT_BYTES) return decoder.decode(bytes);
  let bits = 0;
  for (let at = 0; at < bytes.length; at++) bits |= bytes[at];
  return bits < 128 ? Reflect.apply(String.fromCharCode, null, bytes) : decoder.decode(bytes);
}

/** Documents' source text. It is most of a shard, so it grows by pages and not by copying. */
export class SourcePages {
  private readonly ranges: DocRanges;

  constructor(
    readonly state: SourcePagesState = {
      ranges: new DocRanges().state,
      pages: [new Uint8Array(0)],
      pageStarts: [0],
    },
  ) {
    this.ranges = new DocRanges(state.ranges);
  }

  read(doc: number): string {
    const start = this.ranges.start(doc);
    const page = this.pageOf(start);
    const base = this.state.pageStarts[page];
    return decode(this.state.pages[page].subarray(start - base, this.ranges.end(doc) - base));
  }

  /** `doc` must be past all others. */
  add(doc: number, source: string): void {
    const { pages, pageStarts } = this.state;
    const { total } = this.ranges;
    const room = BYTES_PER_UNIT * source.length;
    let last = pages.length - 1;
    let used = total - pageStarts[last];
    if (used + room > pages[last].length) {
      if (used === 0 || used + room <= PAGE_BYTES) pages[last] = withRoom(pages[last], used + room);
      else {
        if (used < 0.9 * pages[last].length) pages[last] = pages[last].slice(0, used);
        pages[++last] = new Uint8Array(Math.max(PAGE_BYTES, room));
        pageStarts[last] = total;
        used = 0;
      }
    }
    this.ranges.append(doc, encoder.encodeInto(source, pages[last].subarray(used)).written);
  }

  private pageOf(offset: number): number {
    const { pageStarts } = this.state;
    let [low, high] = [0, pageStarts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (pageStarts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
