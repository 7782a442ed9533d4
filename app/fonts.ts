import localFont from "next/font/local";

const sans = localFont({
  src: "../node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2",
  weight: "100 900",
  variable: "--typeface-sans",
});

// The constant names the family, and one called `serif` is confused with the generic family.
const book = localFont({
  src: [
    {
      path: "../node_modules/@fontsource-variable/source-serif-4/files/source-serif-4-latin-wght-normal.woff2",
      weight: "200 900",
      style: "normal",
    },
    {
      path: "../node_modules/@fontsource-variable/source-serif-4/files/source-serif-4-latin-wght-italic.woff2",
      weight: "200 900",
      style: "italic",
    },
  ],
  variable: "--typeface-serif",
  // `globals.css` has the fallback, since Next's would be missing on Linux and ChromeOS.
  adjustFontFallback: false,
  // Swapped in late, it would wrap the prose anew and move the cells under the reader's eyes.
  display: "optional",
});

const mono = localFont({
  src: "../node_modules/@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2",
  weight: "100 800",
  variable: "--typeface-mono",
  // The system's monospace faces already have the same advance.
  adjustFontFallback: false,
});

export const fontVariables: string = [sans, book, mono].map((font) => font.variable).join(" ");
