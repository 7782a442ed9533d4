import { createEngine } from "@/engine";

export function openSandbox(options?) {
  const engine = createEngine(options);
  return {
    isLost: false,
    ready: async () => {},
    close: () => void engine.then((one) => one.close()),
    request: async (method, path, body) => (await engine).request(method, path, body),
  };
}
