import type { ReactElement } from 'react';
import { DATASETS } from './datasets.ts';
import { EXAMPLES, type Draft } from './examples.ts';

/** One button for each example, by operator family. Its dot has the colour of its data set. */
export function ExampleList({ draft, onPick }: { draft: Draft; onPick: (draft: Draft) => void }): ReactElement {
  return (
    <section className="panel wb-examples">
      <header>
        <h2>Examples</h2>
      </header>
      <dl>
        {Object.entries(EXAMPLES).map(([family, examples]) => (
          <div key={family}>
            <dt>{family}</dt>
            <dd>
              {examples.map(({ name, dataset, text }) => (
                <button
                  key={name}
                  type="button"
                  data-set={dataset}
                  title={DATASETS[dataset].name}
                  aria-pressed={dataset === draft.dataset && text === draft.text}
                  onClick={() => onPick({ dataset, text })}
                >
                  {name}
                </button>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
