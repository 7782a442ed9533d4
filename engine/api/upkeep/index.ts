import type { Route } from "../route";
import { addBlock, closeIndex, openIndex } from "./open-close";
import { resizeRoutes } from "./resize";
import { resolveIndex } from "./resolve-index";
import { rollover } from "./rollover";

export const routes: readonly Route[] = [
  closeIndex,
  openIndex,
  addBlock,
  rollover,
  ...resizeRoutes,
  resolveIndex,
];
