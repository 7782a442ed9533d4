import type { Route } from "../route";
import { bulk } from "./bulk";
import { deleteByQuery, updateByQuery } from "./by-query";
import { deleteDocumentRoute } from "./delete-document";
import { getDocument, getSource } from "./get-document";
import { indexDocumentRoutes } from "./index-document";
import { multiGet } from "./multi-get";
import { update } from "./update";

export const documentRoutes: readonly Route[] = [
  ...indexDocumentRoutes,
  getDocument,
  getSource,
  multiGet,
  update,
  deleteDocumentRoute,
  bulk,
  updateByQuery,
  deleteByQuery,
];
