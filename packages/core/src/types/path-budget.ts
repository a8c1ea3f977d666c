// Dotted paths multiply with each level, without end in a recursive type. So listing them spends a budget: an object
// costs about the logarithm of the number of objects that it holds, which bounds the total at a few hundred objects.

/** A tuple of `Count` elements. Types cannot subtract numbers, but they can take elements off a tuple. */
type Units<Count extends number, Made extends 0[] = []> = Made['length'] extends Count
  ? Made
  : Units<Count, [...Made, 0]>;

export type FullBudget = Units<18>;

/** The budget of each field in a row that holds so many objects that it costs more than the full budget. */
export type WideRowBudget = Units<7>;

/** What is left of `Budget` after an object whose keys `Branches` hold objects; `false` if it does not suffice. */
export type Spend<Budget, Branches> = Budget extends [...Cost<Count<Branches>>, ...infer Left] ? Left : false;

type Cost<Branches> = Branches extends 0
  ? []
  : Branches extends 1 | 2
    ? Units<3>
    : Branches extends 3 | 4
      ? Units<4>
      : Branches extends 5 | 6 | 7 | 8
        ? Units<6>
        : Branches extends 'many'
          ? [...FullBudget, 0]
          : Units<8>;

// The number of members of a union, or `'many'` above 16.
type Count<Union, Counted extends 0[] = []> = [Union] extends [never]
  ? Counted['length']
  : Counted['length'] extends 16
    ? 'many'
    : Count<Exclude<Union, OneOf<Union>>, [...Counted, 0]>;

/** One member of a union. The union is turned into a function's overloads, of which inference reads only the last. */
type OneOf<Union> = (Union extends unknown ? (overload: () => Union) => void : never) extends (
  overloads: infer Overloads,
) => void
  ? Overloads extends () => infer Member
    ? Member
    : never
  : never;
