import * as fc from 'fast-check';

const textOf = (units: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...units), { maxLength, size: 'max' }).map((parts) => parts.join(''));

const PLAIN = [...'aaabbbcs 1'];
const ODD = [
  ...'AßéİΣςﬁ½😀𝐀𠀀𠀁가각ㄱㅏｶﾞがकि"-.e2\n',
  ...['e\u0301', '\u0301', '\u1100', '\u1161', '\u11a8', '\u3099', '\ud83d', '\ude00', '\u200d', '\ufe70'],
];

/** Few letters, so that near misses are common. */
export const text = fc.oneof(textOf(PLAIN, 14), textOf([...PLAIN, ...ODD], 10), textOf([...'ab😀𠀀'], 10));
export const oddText = fc.oneof(text, textOf(ODD, 8), fc.string({ unit: 'binary' }), fc.string({ unit: 'grapheme' }));
export const query = fc.oneof(
  text,
  textOf([...'abc'], 10),
  textOf([...'112.e-x'], 5),
  text.map((phrase) => `"${phrase.slice(0, 4)}" a`),
);

const scalar = fc.oneof(
  { arbitrary: text, weight: 5 },
  fc.constantFrom<unknown>(1, 112, -1.12, 1121.1, 1e21, -0, 112n, NaN, Infinity, null, undefined, true, new Date(0)),
);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 5 },
    scalar,
    fc.array(tie('value'), { maxLength: 3 }),
    fc.record({ a: tie('value'), b: tie('value') }, { requiredKeys: [] }),
  ),
}));
export const rows = fc.array(fc.oneof({ arbitrary: fc.record({ a: value, b: scalar }), weight: 5 }, value), {
  maxLength: 40,
});
export const fields = fc.subarray(['a', 'b', 'a.b', 'a.*', 'a.0'], { maxLength: 2 });
