// Fits generated cases to the Elasticsearch node, which has no modules: no scripts, templates or
// rank evaluation, few analysis components, no `scaled_float`, and not every query and aggregation.
import { isFromManual } from "@/engine/dialects/elasticsearch-9/from-manual";
import { parseJson, printJson } from "./case-file";

const NEEDS_MODULE = /_rank_eval|\/template|script(_score|_fields)?":/;
const CORE_FILTERS = ["lowercase", "shingle"];

/** Each analyzer keeps its name, so that the same requests can be made. */
function coreAnalysis({ analyzer = {}, normalizer = {} }) {
  const each = (chains, make) => Object.fromEntries(Object.entries(chains).map(make));
  const kept = ({ filter = [] }) => filter.filter((name) => CORE_FILTERS.includes(name));
  return {
    analyzer: each(analyzer, ([name, chain]) => [
      name,
      { tokenizer: "standard", filter: kept(chain) },
    ]),
    normalizer: each(normalizer, ([name, chain]) => [name, { filter: kept(chain) }]),
  };
}

function coreIndex(body) {
  const index = parseJson(
    body
      // The node fetches the sources of a `copy_to` in an order that Scorebook does not follow.
      .replaceAll(/,"copy_to":(\[.*?\]|".*?")/g, "")
      .replaceAll(/(?<=_range"),("boost":2|"ignore_malformed":true)/g, "")
      .replaceAll('"analyzer":"english"', '"analyzer":"stop"')
      .replaceAll('"scaled_float","scaling_factor":100', '"double"'),
  );
  if (index.settings?.analysis) index.settings.analysis = coreAnalysis(index.settings.analysis);
  return printJson(index);
}

/** Without these, whole suites would test only that they are refused. */
function accepted(body) {
  return body.replaceAll(/"_id"(?=[,\]])/g, '"_doc"').replaceAll(/"force_source":true,/g, "");
}

function needsModule({ path, body = "" }) {
  if (NEEDS_MODULE.test(`${path} ${body}`)) return true;
  const keys = path.includes("/_search") ? (body.match(/\w+(?=":\{)/g) ?? []) : [];
  return keys.some((key) => isFromManual("query", key) || isFromManual("aggregation", key));
}

export function coreOnly(steps) {
  return steps
    .filter((step) => !needsModule(step))
    .map((step) => ({
      ...step,
      body: step.body && (step.method === "PUT" ? coreIndex : accepted)(step.body),
    }));
}
