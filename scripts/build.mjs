// `npm run build [-- STEP...]`: builds the named steps, or the whole package, where stale.
import { make, PRODUCT } from "./make.mjs";

const named = process.argv.slice(2);
await make(...(named.length > 0 ? named : [...PRODUCT, "types"]));
