import type { Stream, StreamToken } from "../../analysis/stream";
import { EngineError, Fault } from "../../errors";

/** What lies between two values of a field. */
export interface Gaps {
  readonly position: number;
  readonly offset: number;
}

export type TokenDetails = (token: StreamToken) => Record<string, unknown>;

/** The tokens of a field's values as `_analyze` shows them, one value after another. */
export class TokenList {
  readonly tokens: Record<string, unknown>[] = [];
  private position: number = -1;
  private offset: number = 0;

  constructor(
    private readonly gaps: Gaps,
    private readonly maxTokens: number,
    private readonly details?: TokenDetails,
  ) {}

  add(stream: Stream): void {
    if (this.tokens.length + stream.tokens.length > this.maxTokens) {
      const reason = `The text has more tokens than the limit of ${this.maxTokens} for [_analyze]`;
      throw new EngineError(400, Fault.badState, reason, {
        hint: "Analyze less text, or raise the index setting `analyze.max_token_count`.",
      });
    }
    for (const token of stream.tokens) {
      this.tokens.push({
        token: token.term,
        start_offset: this.offset + token.start,
        end_offset: this.offset + token.end,
        type: token.type,
        position: (this.position += token.increment),
        positionLength: token.positionLength > 1 ? token.positionLength : undefined,
        ...this.details?.(token),
      });
    }
    this.position += stream.endIncrement + this.gaps.position;
    this.offset += stream.endOffset + this.gaps.offset;
  }
}
