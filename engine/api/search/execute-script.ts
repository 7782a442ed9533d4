import { DEFAULT_DATE_FORMAT } from "../../dates";
import { badRequest, Fault, unsupported } from "../../errors";
import type { Index } from "../../indices/contracts";
import { type Json, type JsonObject, jsonDouble, printJson } from "../../json";
import type { IndexMapping } from "../../mapping/index-mapping";
import { mapDocument } from "../../mapping/map-document";
import { kinds, optional, readParameters, required } from "../../parameters";
import { parseQuery } from "../../queries";
import { conventions } from "../../runtime";
import { compileScript, type ScriptContext, scriptKind, type ScriptSpec } from "../../script";
import { SearchShard } from "../../shards/search-shard";
import { Shard } from "../../store";
import type { Route } from "../route";

const FIELD_CONTEXTS = ["boolean", "date", "double", "ip", "keyword", "long"].map(
  (type) => `${type}_field`,
);

const setupKind = kinds.objectOf({
  index: optional(kinds.indexName, "The index whose mapping reads the document."),
  document: optional(kinds.object, "The document that the script sees. It is not stored."),
  query: optional(kinds.object, "The query that gives `_score`."),
});

const wholeScriptKind: typeof scriptKind = {
  shape: scriptKind.shape,
  read: (value, reading) => scriptKind.read(kinds.object.read(value, reading), reading),
};

const PARAMETERS = {
  script: required(wholeScriptKind, "The script to run."),
  context: optional(
    kinds.string,
    "Where it runs: `filter`, `score` or a runtime field's type.",
    "painless_test",
  ),
  context_setup: optional(setupKind, "The document that it runs on."),
};

export const executeScriptRoute: Route = {
  methods: ["GET", "POST"],
  paths: ["/_scripts/painless/_execute"],
  help: "Runs a script once, by itself or on one document.",
  handle(request) {
    const json = request.json();
    if (json === undefined) throw badRequest(Fault.unreadable, "This API needs a body");
    const {
      script,
      context,
      context_setup: setup,
    } = readParameters(json, PARAMETERS, {
      owner: "_execute",
      errorType: Fault.badMember,
      missingType: Fault.badArgument,
    });
    const hasFields = request.dialect.fieldTypes.runtimeFields !== undefined;
    if (hasFields && /^(geo_point|composite)_field$/.test(context)) {
      throw unsupported(`the context [${context}] in [_execute]`);
    }
    const known = ["painless_test", "filter", "score", ...(hasFields ? FIELD_CONTEXTS : [])];
    if (!known.includes(context)) {
      throw badRequest(
        Fault.badMember,
        `[context] must be one of [${known.join(", ")}], but is [${context}]`,
      );
    }
    if (script.id !== undefined)
      throw badRequest(Fault.invalidRequest, "[_execute] takes no stored script");
    if (context === "painless_test") {
      return { body: { result: compileScript(script, context, request.catalog.scripts).run({}) } };
    }
    if (!setup?.index || !setup.document) {
      throw badRequest(
        Fault.invalidRequest,
        `The context [${context}] needs an [index] and a [document]`,
      );
    }
    const index = holdingOnly(setup.document, request.catalog.single(setup.index).index);
    const query = setup.query && parseQuery(setup.query, request.syntax);
    const shard = new SearchShard(request, { index, number: 0, aliasFilters: [] }, { query });
    return { body: { result: resultOn(shard, script, context as ScriptContext, Boolean(query)) } };
  },
};

function holdingOnly(document: JsonObject, like: Index): Index {
  const shard = new Shard();
  const stored = { id: "_id", version: 1, seqNo: 0, source: printJson(document) };
  shard.put(stored, mapDocument(document, stored, like.mapping as IndexMapping).drafts);
  return Object.create(like, { shards: { value: [shard] } });
}

function resultOn(
  shard: SearchShard,
  script: ScriptSpec,
  context: ScriptContext,
  isScored: boolean,
): Json {
  const compiled = shard.compile(script, context);
  if (isScored && compiled.usesScore && conventions().scalesBm25) {
    throw unsupported(
      "[_score] in [_execute], which this server computes otherwise than in a search",
    );
  }
  const [doc] = shard.store.liveRoots();
  const score = isScored ? shard.main.weight.explain(doc).value : 0;
  const input = { documents: shard.documents, doc, score };
  if (context === "filter") return compiled.runAsBoolean(input);
  if (context === "score") return jsonDouble(compiled.runAsNumber(input));
  const values = compiled.run(input) as Json[];
  if (context !== "date_field") return values;
  return values.map((millis) => DEFAULT_DATE_FORMAT.format(Number(String(millis))));
}
