import type { ReactElement, ReactNode } from 'react';

interface Props<Node> {
  nodes: readonly Node[];
  children: (node: Node) => ReactNode;
}

/** Conditions as nested lists. */
export function Tree<Node extends { children: Node[] }>({ nodes, children: line }: Props<Node>): ReactElement {
  return (
    <ul className="wb-tree">
      {nodes.map((node, index) => (
        <li key={index}>
          <div>{line(node)}</div>
          {node.children.length > 0 && <Tree nodes={node.children}>{line}</Tree>}
        </li>
      ))}
    </ul>
  );
}
