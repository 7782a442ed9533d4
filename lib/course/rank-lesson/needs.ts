export interface InformationNeed {
  readonly id: string;
  /** What the person typed. */
  readonly query: string;
  /** What they wanted. Documents are rated against this, not against the words typed. */
  readonly description: string;
  /** By document id: 0 is no use, 1 related, 2 helpful and 3 the answer. */
  readonly ratings: Readonly<Record<string, number>>;
}

/** The ratings are model-labelled. Some plausible hits are left unrated, as in any real set. */
export const NEEDS: readonly InformationNeed[] = [
  {
    id: "password",
    query: "reset password",
    description: "I have forgotten my password and want to get back in.",
    ratings: { 1: 3, 2: 2, 3: 1, 4: 0, 5: 0, 6: 2 },
  },
  {
    id: "locked",
    query: "account locked",
    description: "I am shut out of my account and want to know why, and what to do.",
    ratings: { 7: 3, 8: 3, 9: 0, 10: 2, 12: 0, 34: 1 },
  },
  {
    id: "email",
    query: "change email address",
    description: "I want to sign in with a different email address.",
    ratings: { 13: 3, 14: 2, 15: 0, 16: 0, 17: 1 },
  },
  {
    id: "cancel",
    query: "cancel subscription",
    description: "I want to stop paying, and to know what becomes of my photos.",
    ratings: { 19: 3, 20: 3, 21: 0, 22: 0, 23: 2, 24: 1, 27: 1 },
  },
  {
    id: "recover",
    query: "recover deleted photos",
    description: "I deleted some photos by mistake and want them back.",
    ratings: { 28: 3, 29: 3, 30: 0, 31: 1, 32: 2, 33: 0 },
  },
  {
    id: "share",
    query: "sharing albums",
    description: "I want to show an album to friends and family.",
    ratings: { 36: 3, 37: 2, 38: 1, 39: 0, 40: 0, 41: 2, 42: 0 },
  },
  {
    id: "upload",
    query: "upload stuck",
    description: "My photos have stopped uploading and I want them to finish.",
    ratings: { 44: 3, 45: 2, 46: 0, 47: 2, 48: 0, 49: 0, 50: 1 },
  },
  {
    id: "storage",
    query: "storage full",
    description: "My account has no space left and I want to make or buy some.",
    ratings: { 35: 1, 51: 1, 53: 3, 54: 2, 55: 2, 56: 0, 57: 0 },
  },
];
