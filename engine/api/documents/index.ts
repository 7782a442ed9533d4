import type { Route } from "../route";
import { bulk } from "./bulk";
import { deleteDocumentRoute } from "./delete-document";
import { indexDocumentRoutes } from "./index-document";

export const documentRoutes: readonly Route[] = [...indexDocumentRoutes, deleteDocumentRoute, bulk];
