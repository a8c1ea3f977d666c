import { describe, expect, test } from 'vitest';
import { openEditor } from './editor.ts';

const DECLARATIONS = `
  declare module '@cribble/core' {
    interface CustomOperators<V> {
      $even: V extends number ? boolean : never;
      $sameAs?: V;
    }
    interface CustomAliases {
      $place: string;
    }
  }
`;

describe.each(['src/index.ts', 'dist/index.d.ts', 'dist/index.d.cts'])('through %s', (entry) => {
  const editor = openEditor(entry, { exactOptionalPropertyTypes: true });

  test('declared operators and aliases are typed', () => {
    const errors = editor.errors(`${DECLARATIONS}
      filter(users, { age: { $even: true, $sameAs: 1 }, 'address.zip': { $even: undefined }, $place: { $like: 'B%' } }, {
        operators: { $even: (wanted) => (value: number) => (value % 2 === 0) === wanted.valueOf() },
        aliases: { $place: ['address.city'] },
      });
      filter([1], { $even: true });
      // @ts-expect-error wrong operand
      filter(users, { age: { $even: 1 } });
      // @ts-expect-error not for strings
      filter(users, { name: { $even: true } });
      // @ts-expect-error the alias stands for strings
      filter(users, { $place: 1 });
      // @ts-expect-error not declared
      filter(users, { age: { $odd: true } });
      // @ts-expect-error the code must take the declared operand
      filter(users, {}, { operators: { $even: (wanted: string) => () => !wanted } });
    `);
    expect(errors).toEqual([]);
  });

  test('a declared operator is offered only where it fits', () => {
    expect(editor.completions(`${DECLARATIONS} filter(users, { age: { ‸ } });`)).toContain('$even');
    expect(editor.completions(`${DECLARATIONS} filter(users, { name: { ‸ } });`)).not.toContain('$even');
  });

  test('undefined is accepted under exactOptionalPropertyTypes', () => {
    const errors = editor.errors(`
      filter(users, { age: undefined, 'address.zip': { $gt: undefined }, 'tags.0': undefined, $or: undefined });
      filter(users, { born: { $age: { min: undefined } }, tags: { $elemMatch: undefined }, $search: undefined });
      filter(users, {}, { limit: undefined, orderBy: { field: 'age', direction: undefined } });
    `);
    expect(errors).toEqual([]);
  });
});
