import { badRequest, Fault, illegalArgument, unsupported } from "../../errors";
import { CLOSED, type LiveIndex } from "../../indices/live-index";
import { conventions } from "../../runtime";
import {
  checkNamesGiven,
  CLUSTER_PARAMETERS,
  indicesOf,
  perIndex,
  RESOLVE_PARAMETERS,
} from "../indices/resolve-options";
import type { ApiRequest, Route } from "../route";

const parameters = [...RESOLVE_PARAMETERS, ...CLUSTER_PARAMETERS];

function set(index: LiveIndex, names: readonly string[], value: "true" | null): void {
  index.change({ settings: index.settings.with(new Map(names.map((name) => [name, value]))) });
}

function changeable(request: ApiRequest, state: "open" | "closed"): LiveIndex[] {
  checkNamesGiven(request);
  const indices = indicesOf(request, { expandWildcards: [state] });
  for (const index of indices) index.checkUnblocked("metadata");
  return indices;
}

export const closeIndex: Route = {
  methods: ["POST"],
  paths: ["/{index}/_close"],
  help: "Closes indices: they cannot be read or written, and their analyzers can change.",
  parameters: [...parameters, "wait_for_active_shards"],
  handle(request) {
    const open = changeable(request, "open").filter((index) => !index.isClosed);
    const written = open.find(
      ({ name, dataStream }) =>
        dataStream && request.catalog.writeIndexName(dataStream.name) === name,
    );
    if (written) throw illegalArgument(`[${written.name}] is the write index of a data stream`);
    for (const index of open) set(index, [CLOSED], "true");
    const indices = perIndex(open, () => ({ closed: true }));
    return { body: { acknowledged: true, shards_acknowledged: open.length > 0, indices } };
  },
};

export const openIndex: Route = {
  methods: ["POST"],
  paths: ["/{index}/_open"],
  help: "Opens closed indices.",
  parameters: [...parameters, "wait_for_active_shards"],
  unsupportedParameters: ["wait_for_completion", "task_execution_timeout"],
  handle(request) {
    for (const index of changeable(request, "closed"))
      if (index.isClosed) set(index, [CLOSED], null);
    return { body: { acknowledged: true, shards_acknowledged: true } };
  },
};

/** The block's own setting, and then any that the server sets beside it. */
function settingsOfBlock({ path: { block } }: ApiRequest): string[] {
  if (block === "metadata") throw unsupported("the [metadata] block");
  if (block === "read_only_allow_delete")
    throw badRequest(
      Fault.invalidRequest,
      `Only the setting [index.blocks.${block}] sets this block`,
    );
  if (block !== "read" && block !== "write" && block !== "read_only")
    throw illegalArgument(`A block is [metadata], [read], [read_only] or [write], not [${block}]`);
  const isVerified = conventions().verifiesBlocks && block !== "read";
  return [`blocks.${block}`, ...(isVerified ? ["verified_read_only"] : [])];
}

export const addBlock: Route = {
  methods: ["PUT"],
  paths: ["/{index}/_block/{block}"],
  help: "Forbids reading (`read`), writing (`write`) or any change (`read_only`).",
  parameters,
  handle(request) {
    const names = settingsOfBlock(request);
    checkNamesGiven(request);
    const fresh = indicesOf(request).filter((index) => !index.settings.boolean(names[0]));
    if (request.path.block !== "read_only")
      for (const index of fresh) index.checkUnblocked("metadata");
    for (const index of fresh) set(index, names, "true");
    const indices = fresh.map(({ name }) => ({ name, blocked: true }));
    return { body: { acknowledged: true, shards_acknowledged: fresh.length > 0, indices } };
  },
};

export const removeBlock: Route = {
  methods: ["DELETE"],
  paths: ["/{index}/_block/{block}"],
  help: "Lifts a block.",
  parameters,
  handle(request) {
    const names = settingsOfBlock(request);
    checkNamesGiven(request);
    const indices = indicesOf(request);
    for (const index of indices) set(index, names, null);
    return {
      body: { acknowledged: true, indices: indices.map(({ name }) => ({ name, unblocked: true })) },
    };
  },
};
