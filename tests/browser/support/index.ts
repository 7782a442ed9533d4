export { expect } from "@playwright/test";
export { cellAt, editorOf, expectHits, fragmentOf, openCells, run, setSource } from "./cells";
export { test } from "./fixtures";
export { expectAccessible, expectNoSidewaysScroll } from "./page-checks";
