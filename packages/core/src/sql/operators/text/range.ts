import type { Builder } from '../../syntax/builder.ts';
import { and, TRUE, type Sql } from '../../syntax/fragments.ts';
import { comparator, type Bounds, type Side } from '../bounds.ts';

// JavaScript compares UTF-16 units, which puts U+E000 to U+FFFF after the characters beyond U+FFFF. PostgreSQL's "C"
// collation puts them before. With the last character of all in front of each, they come after there too.
const LATE_CHARACTERS = /[\ue000-\uffff]/g;
const LAST_CHARACTER = '\u{10ffff}';

/** Against an end without any of these, the two orders agree. */
const FROM_SURROGATES_UP = /[\ud800-\uffff]/;

function inUtf16Order(text: Sql, builder: Builder): Sql {
  const pattern = builder.parameter(LATE_CHARACTERS.source, 'text');
  const replacement = builder.parameter(`${LAST_CHARACTER}\\&`, 'text');
  return `regexp_replace(${text}, ${pattern}, ${replacement}, 'g')`;
}

/** Text between two ends, in the order of JavaScript's `<`. */
export function textRangeSql(text: Sql, { low, high, strict }: Bounds<string>, builder: Builder): Sql {
  const collated = `${text} COLLATE "C"`;
  const compare = (side: Side, end: string | undefined): Sql => {
    if (end === undefined) return TRUE;
    // A column that is compared as it is can use its index.
    const subject = FROM_SURROGATES_UP.test(end) ? inUtf16Order(collated, builder) : collated;
    const bound = builder.parameter(end.replace(LATE_CHARACTERS, `${LAST_CHARACTER}$&`), 'text');
    return `${subject} ${comparator(side, strict)} ${bound}`;
  };
  return and([compare('>', low), compare('<', high)]);
}
