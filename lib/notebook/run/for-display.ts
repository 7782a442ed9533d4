import { matchedWordsRequest, readMatchedWords } from "../../answers/matched-words";
import { prepareAnswer } from "../../answers/read";
import type { SendOptions, Session, TimedAnswer } from "./session";
import { QUICK_MILLISECONDS } from "./follow";

/**
 * The same session, with each answer made ready to draw: parsed without blocking the page and, if
 * `marksWords`, with the words that a quick search matched.
 */
export function forDisplay(
  session: Session,
  marksWords: boolean,
  maxMilliseconds: number = QUICK_MILLISECONDS,
): Pick<Session, "send"> {
  return {
    async send(history, request, options: SendOptions = {}): Promise<TimedAnswer> {
      const sent = await session.send(history, request, options);
      await prepareAnswer(sent.answer, options.signal);
      const isWanted = marksWords && sent.milliseconds <= maxMilliseconds;
      const second = isWanted ? matchedWordsRequest(request, sent.answer) : undefined;
      if (!second) return sent;
      const { answer } = await session.send(history, second, options);
      await prepareAnswer(answer, options.signal);
      return { ...sent, matchedWords: readMatchedWords(answer) };
    },
  };
}
