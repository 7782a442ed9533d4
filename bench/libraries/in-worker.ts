import { measure, type SideName, type Workload } from "./sides";

addEventListener("message", async ({ data }: MessageEvent<[SideName, string]>) => {
  const [side, workload] = data;
  postMessage(await measure(side, JSON.parse(workload) as Workload));
});
