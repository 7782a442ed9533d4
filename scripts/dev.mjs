// `npm run dev -- ARGS` is `scorebook serve ARGS`, with pages that follow edits to their source.
import { make, PRODUCT } from "./make.mjs";

await make(...PRODUCT.filter((step) => step !== "site" && step !== "library"));
process.env.SCOREBOOK_SITE = "dev";
process.argv.splice(2, 0, "serve");
await import("../bin/scorebook.mjs");
