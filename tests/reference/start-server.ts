import { startOpenSearch } from "../conformance/reference-server";

/** Gives every check a scratch OpenSearch in `OPENSEARCH_URL`, unless that names one already. */
export default function setup() {
  if (process.env.OPENSEARCH_URL) return undefined;
  const server = startOpenSearch(9280);
  process.env.OPENSEARCH_URL = server.url;
  return server.stop;
}
