export type Section = "learn" | "rank-eval" | "play" | "features";

interface SectionLink {
  readonly id: Section;
  readonly title: string;
  readonly href: string;
}

export const SECTIONS: readonly SectionLink[] = [
  { id: "learn", title: "Learn", href: "/learn" },
  { id: "rank-eval", title: "Rank evaluation", href: "/rank-eval" },
  { id: "play", title: "Playground", href: "/play" },
  { id: "features", title: "Features", href: "/features" },
];
