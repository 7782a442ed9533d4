import { test as base, expect } from "@playwright/test";

interface Fixtures {
  /** Push a pattern here for each console error that a test causes on purpose. */
  expectedErrors: RegExp[];
}

/** Playwright's `test`, failing on any console error or uncaught exception, in any page. */
export const test = base.extend<Fixtures>({
  expectedErrors: [
    async ({ context }, use) => {
      const expected: RegExp[] = [];
      const errors: string[] = [];
      context.on("weberror", (error) => errors.push(String(error.error())));
      context.on("console", (message) => {
        if (message.type() === "error") errors.push(`${message.text()} ${message.location().url}`);
      });
      await use(expected);
      const unexpected = errors.filter((error) => !expected.some((known) => known.test(error)));
      expect(unexpected, "console errors").toEqual([]);
    },
    { auto: true },
  ],
});
