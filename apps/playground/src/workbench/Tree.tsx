import type { DebugNode } from '@cribble/core';
import { Fragment, type ReactElement, type ReactNode } from 'react';

interface Props<Node> {
  nodes: readonly Node[];
  children: (node: Node) => ReactNode;
}

/** Conditions as nested lists. `children` gives what follows a condition's label, which may wrap after a comma. */
export function Tree<Node extends Pick<DebugNode, 'type' | 'label'> & { children: Node[] }>({
  nodes,
  children: line,
}: Props<Node>): ReactElement {
  return (
    <ul className="wb-tree">
      {nodes.map((node, index) => (
        <li key={index}>
          <div>
            <code data-type={node.type}>
              {node.label.split(',').map((part, at) => (
                <Fragment key={at}>
                  {at > 0 && ','}
                  {at > 0 && <wbr />}
                  {part}
                </Fragment>
              ))}
            </code>
            {line(node)}
          </div>
          {node.children.length > 0 && <Tree nodes={node.children}>{line}</Tree>}
        </li>
      ))}
    </ul>
  );
}
