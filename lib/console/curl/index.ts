export { type CodeLanguage, requestsAsCode } from "./as-code";
export { curlExtent, curlToConsole } from "./to-console";
