import { all, jackets, jobs, match, not, posts, products, regexp, term, terms } from "./requests";

export const SETS = {
  terms: {
    right: [products(regexp("sku", "JK.*(RED|BLU)"))],
    wrong: [
      products(all(jackets, not(terms("colour", ["black", "green", "yellow"])))),
      products(all(match("name", "jacket"), terms("colour", ["red", "blue"]))),
    ],
  },
  "terms-lookup": {
    right: [
      posts(
        all(terms("tags", { index: "clubs", id: "cyclists", path: "topics", routing: "north" })),
      ),
    ],
    wrong: [posts(terms("tags", ["bikes", "sky"]))],
  },
  "terms-set": {
    right: [jobs(all(term("skills", "sql"), term("skills", "java")))],
    wrong: [jobs(term("skills", "lucene")), jobs(term("needs", 3))],
  },
  "bitmap-filters": {
    right: [
      products(
        all({ terms: { product_id: ["OjAAAAEAAAAAAAIAEAAAAGcAcQB5AA=="], value_type: "bitmap" } }),
      ),
    ],
    wrong: [products(terms("product_id", [103, 113, 121])), products(term("stock", 0))],
  },
};
