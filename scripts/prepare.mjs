// npm runs this after an install in a checkout, and before it packs one or installs it from git.
import { make, PRODUCT } from "./make.mjs";

// It also runs it for `npx scorebook` in a checkout, which should not wait for the site.
await make(...(process.env.npm_command === "exec" ? ["command"] : [...PRODUCT, "types"]));
