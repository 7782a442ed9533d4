import { deleteDocument, type Written } from "../../indices/writes";
import type { ApiRequest, Route } from "../route";
import {
  CONDITION_PARAMETERS,
  forcesRefresh,
  WRITE_PARAMETERS,
  type WriteOptions,
  writeOptionsFromUrl,
  writeReply,
  writeTarget,
} from "./write-options";

export function deleteById(request: ApiRequest, options: WriteOptions): Written {
  const { index, routing } = writeTarget(request, options);
  return deleteDocument(index, { id: options.id ?? "", routing }, options);
}

export const deleteDocumentRoute: Route = {
  methods: ["DELETE"],
  paths: ["/{index}/_doc/{id}"],
  help: "Deletes a document.",
  parameters: [...WRITE_PARAMETERS, ...CONDITION_PARAMETERS],
  handle(request) {
    const isRefreshed = forcesRefresh(request.url);
    return writeReply(deleteById(request, writeOptionsFromUrl(request, "delete")), isRefreshed);
  },
};
