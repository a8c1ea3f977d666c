export { buildTree, type BuildTreeOptions, type TreeNode } from './build-tree.ts';
export { filterTree, type FilterTreeOptions } from './filter-tree.ts';
export { pathTo } from './path-to.ts';
export type { TreeOptions } from './traversal.ts';
