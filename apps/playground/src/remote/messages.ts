/** How far a long piece of work has come. */
export interface Progress {
  step: string;
  /** From 0 to 1, where it is known. */
  done?: number | undefined;
}

export type Report = (progress: Progress) => void;

/** What a worker offers: each method takes one value, and may report its progress. */
export type Methods = Record<string, (input: never, report: Report) => unknown>;

export interface Call {
  method: string;
  input: unknown;
}

export type Outcome = { output: unknown } | { failure: string };

export type Reply = { progress: Progress } | Outcome;
