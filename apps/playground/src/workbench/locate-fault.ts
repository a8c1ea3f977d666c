import type { FilterError } from '@cribble/core';
import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { isJson } from './read-expression.ts';

/** An error, and the characters that it is about. */
export interface Fault {
  message: string;
  start: number;
  end: number;
}

const SYNTAX_MESSAGES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'JSON cannot read this. Put names and text in double quotes.',
  PropertyNameExpected: 'A name in double quotes belongs here. JSON allows no comma after the last entry.',
  ValueExpected: 'A value belongs here.',
  ColonExpected: 'A colon belongs before this.',
  CommaExpected: 'A comma belongs before this.',
  CloseBraceExpected: 'A closing } is missing.',
  CloseBracketExpected: 'A closing ] is missing.',
  EndOfFileExpected: 'The expression has already ended. Remove this.',
  UnexpectedEndOfString: 'This text lacks its closing quote.',
  InvalidEscapeCharacter: 'JSON has no such escape. Write a backslash as \\\\.',
  InvalidCommentToken: 'JSON has no comments.',
};

/** Finds an error in the text: by its position in a text query, and by its syntax or path in JSON. */
export function locateFault(text: string, error: FilterError): Fault {
  const { message, position = 0 } = error;
  if (!isJson(text)) return { message, start: position, end: position + text.slice(position).search(/\s|$/) };
  // Text that is too deep for the core would overflow this parser's stack.
  if (error.code === 'LIMIT_EXCEEDED') return { message, start: 0, end: text.length };

  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { disallowComments: true });
  const [syntax] = errors;
  const { offset, length } = syntax ?? culprit(root!, error);
  return {
    message: syntax ? (SYNTAX_MESSAGES[printParseErrorCode(syntax.error)] ?? 'This is not valid JSON.') : message,
    start: offset,
    end: offset + length,
  };
}

/** The path leads to a field, and the message names the operator in it. */
function culprit(root: Node, { path, message, code }: FilterError): Node {
  const field = nodeAt(root, '', path) ?? root;
  const operator = /\$\w*/.exec(message)?.[0];
  const member = field.children?.find(({ type, children }) => type === 'property' && children![0]!.value === operator);
  return member?.children![code === 'UNKNOWN_OPERATOR' ? 0 : 1] ?? field;
}

/** Spells each path as the core does, since a key may itself hold dots. */
function nodeAt(node: Node, at: string, path: string): Node | undefined {
  if (at === path) return node;
  if (!path.startsWith(at)) return undefined;
  for (const [index, child] of (node.children ?? []).entries()) {
    const [key, value] = child.children ?? [];
    const found =
      node.type === 'array'
        ? nodeAt(child, `${at}[${index}]`, path)
        : nodeAt(value!, `${at && `${at}.`}${key!.value as string}`, path);
    if (found) return found;
  }
  return undefined;
}
