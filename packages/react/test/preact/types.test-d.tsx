import { FilterProvider, useFilter } from '@cribble/react/preact';
import { expectTypeOf, test } from 'vitest';

test('the declarations fit Preact, and infer the row type', () => {
  function List({ users }: { users: { name: string; age: number }[] }) {
    expectTypeOf(useFilter(users, { age: { $gte: 18 } }).filtered).toEqualTypeOf(users);
    // @ts-expect-error no such field
    useFilter(users, { name: 'Ada', aeg: 1 });
    return <ul />;
  }
  void (
    <FilterProvider options={{ pageSize: 25 }}>
      <List users={[]} />
    </FilterProvider>
  );
});
