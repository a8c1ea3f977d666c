export interface User {
  id: number;
  name: string;
}

/** Users with the ids 1 to `count`. */
export const users = (count: number): User[] =>
  Array.from({ length: count }, (_, index) => ({ id: index + 1, name: `User ${index + 1}` }));

export const ids = (rows: User[]) => rows.map(({ id }) => id);
