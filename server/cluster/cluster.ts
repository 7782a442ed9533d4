import { readFileSync } from "node:fs";
import type { ClusterHealth, ClusterIdentity } from "@/lib/targets/server-health";
import type { Answer, Target } from "@/lib/targets/target";
import { CommandError } from "../command-error";
import { createUrlTarget } from "../url-target";
import { CREDENTIAL_VARIABLES, readCredentials } from "./credentials";
import { connectionFailure, refusalIn, retryAfter, tooSlow } from "./failures";
import { identityIn } from "./identity";

export interface ClusterOptions {
  readonly clusterWrites?: boolean;
  readonly clusterCa?: string;
  /** Seconds. */
  readonly timeout: number;
}

/** A secret this long is in no document by chance. A shorter one is hidden only in errors. */
const UNMISTAKABLE_LENGTH = 16;

/** A health check waits for the cluster to say what it is, so the wait must be short. */
const IDENTITY_TIMEOUT_MS = 2000;
/** It is asked again after this long, since it may have come up or been upgraded. */
const IDENTITY_KEPT_MS = 10_000;

// No message here repeats the address, which may hold a password.
function parseAddress(address: string): URL {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash) {
    throw new CommandError("--cluster needs a plain URL, such as http://localhost:9200.");
  }
  if (url.username || url.password) {
    throw new CommandError(`Leave credentials out of --cluster, and set ${CREDENTIAL_VARIABLES}.`);
  }
  return url;
}

function readCertificates(file: string): string {
  let text: string;
  try {
    text = readFileSync(file, "utf8");
  } catch (error) {
    throw new CommandError(`Could not read --cluster-ca: ${(error as Error).message}`);
  }
  if (text.includes("-----BEGIN CERTIFICATE-----")) return text;
  throw new CommandError(`${file} holds no certificate in PEM form.`);
}

/** The one real cluster that this server may talk to. */
export class Cluster {
  readonly host: string;
  readonly allowsWrites: boolean;
  private readonly target: Target;
  private readonly secrets: readonly string[];
  private readonly timeout: number;
  private identity: Promise<ClusterIdentity> = Promise.resolve({});
  private askedAt: number = -Infinity;

  constructor(address: string, options: ClusterOptions) {
    const url = parseAddress(address);
    const { authorization, secrets } = readCredentials(process.env);
    const ca = options.clusterCa === undefined ? undefined : readCertificates(options.clusterCa);
    this.host = url.host;
    this.allowsWrites = options.clusterWrites ?? false;
    this.target = createUrlTarget(url, { authorization, ca });
    this.secrets = secrets;
    this.timeout = options.timeout;
  }

  /** A cluster that does not answer is taken to be what it last said. */
  async describe(): Promise<ClusterHealth> {
    if (performance.now() - this.askedAt > IDENTITY_KEPT_MS) {
      this.askedAt = performance.now();
      const last = this.identity;
      const signal = AbortSignal.timeout(IDENTITY_TIMEOUT_MS);
      this.identity = this.target.request("GET", "/", undefined, { signal }).then(
        (answer) => (answer.status < 500 ? identityIn(answer) : last),
        () => last,
      );
    }
    return { host: this.host, allowsWrites: this.allowsWrites, ...(await this.identity) };
  }

  /** Throws a `Refusal` that says whether the cluster was unreachable, slow or refusing. */
  async request(
    method: string,
    path: string,
    body: string,
    stop: AbortController,
  ): Promise<Answer> {
    const slow = tooSlow(this.host, this.timeout);
    const timer = setTimeout(() => stop.abort(slow), this.timeout * 1000);
    let answer: Answer;
    try {
      answer = await this.target.request(method, path, body, { signal: stop.signal });
    } catch (error) {
      throw stop.signal.reason === slow ? slow : connectionFailure(this.host, error as Error);
    } finally {
      clearTimeout(timer);
    }
    const refusal = refusalIn(this.host, answer);
    if (refusal) throw refusal;
    return this.forPage(answer);
  }

  private forPage({ status, headers, body }: Answer): Answer {
    const hide = (text: string): string =>
      this.secrets
        .filter((secret) => status >= 400 || secret.length >= UNMISTAKABLE_LENGTH)
        .reduce((rest, secret) => rest.replaceAll(secret, "[hidden]"), text);
    const type = headers["content-type"]?.includes("json") ? "application/json" : "text/plain";
    return {
      status,
      headers: {
        "content-type": `${type}; charset=UTF-8`,
        ...(headers.warning && { warning: hide(headers.warning) }),
        ...retryAfter({ headers }),
      },
      body: hide(body),
    };
  }
}
