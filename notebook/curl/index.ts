export { type CodeLanguage, requestsAsCode } from "./as-code";
export { curlToConsole } from "./to-console";
