// `npm start -- ARGS` is `scorebook serve ARGS`, once what is missing is installed and built.
import { make, PRODUCT } from "./make.mjs";

await make(...PRODUCT);
process.argv.splice(2, 0, "serve");
await import("../bin/scorebook.mjs");
