/** A piece of printed JSON. `kind` is also its class. */
export interface Token {
  kind: 'operator' | 'field' | 'value' | 'punctuation';
  text: string;
}

const TOKEN = /(?<operator>"\$\w+"(?=:))|(?<field>"\w+"(?=:))|(?<value>"(?:\\.|[^"\\])*"|[\w.+-]+)|[^"\w.+-]+/gs;
const NAMED_KINDS = ['operator', 'field', 'value'] as const;

/** Prints an expression as pieces to colour. They are text, never markup, since they hold what a person typed. */
export function toTokens(expression: unknown): Token[] {
  return Array.from(JSON.stringify(expression, null, 2).matchAll(TOKEN), (match) => ({
    kind: NAMED_KINDS.find((kind) => match.groups?.[kind] !== undefined) ?? 'punctuation',
    text: match[0],
  }));
}
