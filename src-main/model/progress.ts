export interface Progress {
  step: string;
  /** From 0 to 1, where it can be known. */
  fraction?: number;
}

/** Throws `Cancelled` once the user has stopped the work, so callers need no checks of their own. */
export type ReportProgress = (progress: Progress) => void;
