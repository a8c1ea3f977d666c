import { expect, test } from 'vitest';
import { openEditor } from './editor.ts';

const editor = openEditor('src/index.ts');

test.each([
  ["{ age: 1, nme: 'a' }", 'nme', "'nme' does not exist"],
  ["{ 'address.town': 'a' }", "'address.town'", "'address.town'' does not exist"],
  ['{ age: { $gtee: 1 } }', '$gtee', "'$gtee' does not exist"],
  ["{ $or: [{ age: 1 }, { age: { $gt: 'a' } }] }", '$gt', "Type 'string' is not assignable to type 'number | bigint"],
  ["{ status: 'drat' }", 'status', `Did you mean '"draft"'?`],
])('the error in %s points at its cause', (expression, underlined, message) => {
  expect(editor.errors(`filter(users, ${expression});`)).toEqual([
    { underlined, message: expect.stringContaining(message) },
  ]);
});

test.each([
  ['recursive', 'interface Row { id: number; a?: Row; b?: Row; c: Row | null; d: Row[]; e: Row[] }'],
  [
    '200-field',
    `interface Row { id: number; ${Array.from({ length: 199 }, (_, i) => `f${i}: { x${i}: string };`).join(' ')} }`,
  ],
  ['DOM-holding', 'interface Row { id: number; element: HTMLElement; view: Window; event: MouseEvent }'],
])('a %s row takes bounded work', (_, row) => {
  expect(editor.errors(`${row}\nfilter([] as Row[], { id: { $gt: 1 } }, { orderBy: '-id' });`)).toEqual([]);
  // TypeScript gives up at 5,000,000.
  expect(editor.work()).toBeLessThan(500_000);
});
