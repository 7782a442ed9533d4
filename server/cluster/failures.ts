import { at, textAt } from "@/lib/answers/members";
import { jsonOrNothing } from "@/lib/answers/read";
import type { Answer } from "@/lib/targets/target";
import { Refusal } from "../http/refusal";
import { CREDENTIAL_VARIABLES } from "./credentials";

const NETWORK_CAUSES: ReadonlyMap<string, string> = new Map([
  ["ECONNREFUSED", "nothing is listening there"],
  ["ENOTFOUND", "its name is not known"],
  ["EAI_AGAIN", "its name could not be looked up"],
  ["EHOSTUNREACH", "there is no route to it"],
  ["ENETUNREACH", "there is no route to it"],
  ["ETIMEDOUT", "the connection timed out"],
  ["ECONNRESET", "it closed the connection"],
  ["EPIPE", "it closed the connection"],
  ["EPROTO", "it does not speak https"],
]);

export function tooSlow(host: string, seconds: number): Refusal {
  const reason = `The cluster at ${host} is too slow: it did not answer within ${seconds} s`;
  return new Refusal(504, "cluster_timeout_exception", reason, {
    hint: "A write may still have happened. --timeout sets how long the server waits.",
  });
}

/** For a request that got no answer. */
export function connectionFailure(host: string, error: NodeJS.ErrnoException): Refusal {
  const code = error.code ?? "unknown";
  if (code === "ANSWER_TOO_LARGE") {
    const reason = `The cluster at ${host} answered, but ${error.message}`;
    return new Refusal(502, "content_too_long_exception", reason, { hint: "Ask for fewer hits." });
  }
  if (/CERT|SIGNATURE|ISSUER/.test(code)) {
    const reason = `The certificate of the cluster at ${host} is not trusted (${code})`;
    return new Refusal(502, "cluster_certificate_exception", reason, {
      hint: "Give its authority with --cluster-ca FILE, and use a host name that it was made for.",
    });
  }
  const reason = `The cluster at ${host} is unreachable: ${NETWORK_CAUSES.get(code) ?? code}`;
  return new Refusal(502, "cluster_unreachable_exception", reason, {
    hint: "Check that it is running, and the scheme, host and port given to --cluster.",
  });
}

/** A blocked index and a feature outside the licence get 403 too, whoever is asking. */
function isAboutTheRequest(body: string): boolean {
  const error = at(jsonOrNothing(body), "error");
  const type = textAt(error, "type");
  if (type === undefined) return /_block_exception|index_closed/.test(body);
  // The names of users and actions come in brackets, and may hold any word.
  const [words] = (textAt(error, "reason") ?? "").split("[");
  return !/security|auth|forbidden/.test(type) || /\blicen[cs]e/i.test(words);
}

/** The header by which a cluster, or a gateway before it, says when to ask again. */
export function retryAfter({ headers }: Pick<Answer, "headers">): Record<string, string> {
  return headers["retry-after"] ? { "retry-after": headers["retry-after"] } : {};
}

/** For an answer that is about the way to the cluster, and not about the request. */
export function refusalIn(host: string, { status, headers, body }: Answer): Refusal | undefined {
  if (status >= 300 && status < 400) {
    const reason = `The cluster at ${host} answered with a redirect, which is never followed`;
    return new Refusal(502, "cluster_redirect_exception", reason, {
      hint: "Give --cluster the address that answers directly.",
    });
  }
  // These name the user, so they are not passed on.
  if (status === 401 || (status === 403 && !isAboutTheRequest(body))) {
    const cause = status === 401 ? "the credentials are missing or wrong" : "it is not permitted";
    const reason = `The cluster at ${host} refused the request: ${cause}`;
    return new Refusal(status, "cluster_refused_exception", reason, {
      hint: `${status === 403 ? "Check the rights of the cluster's user. " : ""}The server takes its credentials from ${CREDENTIAL_VARIABLES}.`,
      headers: retryAfter({ headers }),
    });
  }
  if (status >= 502 && status <= 504 && !headers["content-type"]?.includes("json")) {
    const reason = `The cluster at ${host} is unreachable: a gateway before it answered ${status}`;
    return new Refusal(502, "cluster_unreachable_exception", reason, {
      headers: retryAfter({ headers }),
    });
  }
}
