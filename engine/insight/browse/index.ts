export { documentsPage } from "./documents";
export { type Posting, postingsOf } from "./postings";
export { fieldWithTerms, frequencies, type TermEntry, type TermsPage, termsPage } from "./terms";
