import { textAt } from "@/lib/answers/members";
import { answerJson } from "@/lib/answers/read";
import type { ClusterIdentity } from "@/lib/targets/server-health";
import type { Answer } from "@/lib/targets/target";

const VERSION = /^(\d{1,3})\.(\d{1,3})\.\d{1,3}(-\w{1,12})?$/;

/** Reads the answer to `GET /`. One that is refused may still name the product in a header. */
export function identityIn(answer: Answer): ClusterIdentity {
  const json = answerJson(answer);
  const [version, major, minor] = VERSION.exec(textAt(json, "version", "number") ?? "") ?? [];
  if (textAt(json, "version", "distribution") === "opensearch") {
    const dialect = Number(major) >= 3 ? "opensearch-3" : "opensearch-2";
    return { product: "OpenSearch", version, dialect };
  }
  // For old clients, OpenSearch before 3 can be set to give its version as 7.10.2.
  if (textAt(json, "tagline")?.includes("OpenSearch")) {
    return { product: "OpenSearch", dialect: "opensearch-2" };
  }
  if (!version && answer.headers["x-elastic-product"] !== "Elasticsearch") return {};
  // OpenSearch began as Elasticsearch 7.10.
  const isBeforeFork = Number(major) < 7 || (Number(major) === 7 && Number(minor) <= 10);
  const dialect = isBeforeFork ? "opensearch-2" : "elasticsearch-9";
  return { product: "Elasticsearch", version, dialect };
}
