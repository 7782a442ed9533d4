// Prints the status of each kind of nesting at its greatest depth. It is run with a small stack.
import { DEEP_REQUESTS } from "./deep-requests";
import { notesEngine } from "./shapes";

const statuses = {};
for (const [name, [deepest, request]] of Object.entries(DEEP_REQUESTS)) {
  const { send } = await notesEngine();
  statuses[name] = (await send(...request(deepest))).status;
}
console.log(JSON.stringify(statuses));
