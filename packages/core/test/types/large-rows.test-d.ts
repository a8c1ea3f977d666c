import { expectTypeOf, test } from 'vitest';
import type ts from 'typescript';
import { filter, type NestedKeyOf } from '../../src/index.ts';

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

test('a recursive row', () => {
  interface Category {
    name: string;
    children: Category[];
  }
  const rows: Category[] = [];
  filter(rows, { 'children.children.children.name': 'a', children: { children: { name: 'a' } } });
  filter(rows, { 'children.children.children.children.children.children.children.children.name': 'a' });
  // @ts-expect-error still checked
  filter(rows, { 'children.children.children.nme': 'a' });
});

test('several recursive fields', () => {
  interface Person {
    name: string;
    age: number;
    mother?: Person;
    father?: Person;
    boss: Person | null;
    friends: Person[];
    children: Person[];
  }
  const rows: Person[] = [];
  filter(rows, { 'mother.friends.age': { $gt: 1 }, 'boss.boss.boss.boss.name': 'a' }, { orderBy: '-boss.age' });
  // @ts-expect-error still checked
  filter(rows, { 'mother.friends.age': 'a' });
  // @ts-expect-error the nested form is checked at any depth
  filter(rows, { boss: { boss: { boss: { boss: { boss: { boss: { boss: { age: 'a' } } } } } } } });
});

test('JSON and arrays that hold themselves', () => {
  type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
  type Nested = (number | Nested)[];
  filter([] as { data: Json; nested: Nested }[], { 'data.a.b': 1, data: { a: { $gt: 1 } }, nested: 1 });
  expectTypeOf<NestedKeyOf<Json>>().toEqualTypeOf<string>();
});

test('200 fields', () => {
  type Wide = Record<`n${Digit}${Digit}`, number> & Record<`o${Digit}${Digit}`, { text: string; at: { on: Date } }>;
  const rows: Wide[] = [];
  filter(rows, { n99: { $gt: 1 }, 'o42.text': 'a', 'o00.at.on': { $isWeekend: true } }, { orderBy: '-o99.text' });
  // @ts-expect-error still checked
  filter(rows, { n99: { $startsWith: 'a' } });
  // @ts-expect-error still checked
  filter(rows, { 'o42.txt': 'a' });
});

test('DOM and library objects', () => {
  const rows: { id: number; element: HTMLElement; view: Window; file: File; node: ts.Node; program: ts.Program }[] = [];
  filter(
    rows,
    { id: 1, 'element.id': 'a', 'file.name': 'a', 'node.pos': 1, element: { hidden: true } },
    { orderBy: 'id' },
  );
  filter(document.querySelectorAll('input'), { value: 'a', 'dataset.kind': 'a' }, { orderBy: '-tabIndex' });
  // @ts-expect-error still checked
  filter(rows, { element: { tabIndex: 'a' } });
});
