import type { DialectName } from "@/engine/dialects/names";
import { isSearch } from "@/lib/targets/request-kind";
import { readBody } from "../http/body";
import { type ApiRoute, onClientLeft } from "../http/exchange";
import { forbidden } from "../http/refusal";
import { MAX_BODY_BYTES, MAX_VISITOR_BODY_BYTES, VISITOR_TIMEOUT_SECONDS } from "../limits";
import type { Job } from "./engine-thread";
import type { Engines } from "./engines";
import { stillStarting } from "./refusals";

/** From this size a buffer has memory of its own, which can be handed to another thread. */
const HAND_OVER_FROM_BYTES = 64 * 1024;
/** A request waits this long for a starting engine, and is then told how far it is. */
const PATIENCE_MS = 10_000;

export function engineRoute(
  engines: Engines,
  dialect: DialectName,
  timeoutSeconds: number,
): ApiRoute {
  return async (exchange) => {
    const { method, path } = exchange;
    const isOwner = exchange.role === "owner";
    if (!isOwner && !isSearch(method, path)) {
      throw forbidden(
        `This server is read-only for visitors, and [${method} ${path}] is not a plain search`,
        "Run it in the browser, or on a server of your own.",
      );
    }
    const bytes = await readBody(exchange, isOwner ? MAX_BODY_BYTES : MAX_VISITOR_BODY_BYTES);
    const body = bytes.length < HAND_OVER_FROM_BYTES ? bytes.toString() : bytes;
    const timeout = isOwner ? timeoutSeconds : Math.min(timeoutSeconds, VISITOR_TIMEOUT_SECONDS);
    const engine = engines.threadOf(dialect);
    return new Promise((answer) => {
      const job: Job = { request: { method, path, body }, timeout, answer };
      engine.submit(job);
      onClientLeft(exchange.response, () => engine.cancel(job));
      if (engine.isReady) return;
      setTimeout(() => {
        if (engine.isReady) return;
        engine.cancel(job);
        answer(stillStarting(engine.progress).answer);
      }, PATIENCE_MS).unref();
    });
  };
}
