import { FilterError } from '@cribble/core';
import { useEffect, useState, useSyncExternalStore, type ReactElement } from 'react';
import { draftInAddress, writeAddress } from './address.ts';
import { DATASETS, type DatasetId } from './datasets.ts';
import { Editor } from './Editor.tsx';
import { ExampleList } from './ExampleList.tsx';
import { FIRST_EXAMPLES, type Draft } from './examples.ts';
import { locateFault, type Fault } from './locate-fault.ts';
import type { Question, View } from './messages.ts';
import { isJson, readExpression } from './read-expression.ts';
import { Results } from './Results.tsx';
import type { Runner } from './runner.ts';

const FIRST_VIEW: View = { side: 'matches', find: '', page: 0, chosen: undefined };
/** Browsers limit how often the address may change. */
const ADDRESS_DELAY_MS = 400;

function faultIn(draft: Draft): Fault | undefined {
  const expression = readExpression(draft);
  return expression instanceof FilterError ? locateFault(draft.text, expression) : undefined;
}

/** The editor and its examples, beside the results of the last text that had no error. */
export function Workbench({ runner }: { runner: Runner }): ReactElement {
  const [draft, setDraft] = useState(draftInAddress);
  const [fault, setFault] = useState(() => faultIn(draft));
  const [question, setQuestion] = useState<Question>({ ...draft, ...(fault && { text: '' }), ...FIRST_VIEW });
  const { report, failure, isBusy } = useSyncExternalStore(runner.subscribe, runner.getState);
  const dataset = DATASETS[draft.dataset];

  useEffect(() => runner.ask(question), [runner, question]);
  useEffect(() => {
    const timer = setTimeout(() => writeAddress(draft), ADDRESS_DELAY_MS);
    return () => clearTimeout(timer);
  }, [draft]);

  function edit(next: Draft, view: Partial<View>) {
    const found = faultIn(next);
    setDraft(next);
    setFault(found);
    if (!found) setQuestion({ ...question, ...view, dataset: next.dataset, text: next.text });
  }

  const hasReport = report?.question.dataset === draft.dataset;
  const isSettled = Boolean(failure) || (!isBusy && report?.question.text === question.text && hasReport);

  return (
    <div className="workbench">
      <div className="wb-input">
        <section className="panel wb-draft">
          <header>
            <h2>
              <label htmlFor="wb-text">Expression</label>
            </h2>
            <span>Read as {isJson(draft.text) ? 'JSON' : 'a text query'}</span>
          </header>
          <div className="wb-segments" role="group" aria-label="Data set">
            {(Object.keys(DATASETS) as DatasetId[]).map((id) => (
              <button
                key={id}
                type="button"
                data-set={id}
                aria-pressed={id === draft.dataset}
                onClick={() => id !== draft.dataset && edit(FIRST_EXAMPLES[id], FIRST_VIEW)}
              >
                {DATASETS[id].name}
              </button>
            ))}
          </div>
          <Editor text={draft.text} fault={fault} onChange={(text) => edit({ ...draft, text }, { page: 0 })} />
          <p className="wb-about">
            {dataset.about} Fields: <code>{Object.keys(dataset.schema.columns).join(', ')}</code>
          </p>
        </section>
        <ExampleList draft={draft} onPick={(example) => edit(example, FIRST_VIEW)} />
      </div>
      <div className="wb-output" aria-busy={!isSettled}>
        {failure && (
          <div className="panel notice" role="alert">
            <h2 className="problem">The expression did not run</h2>
            <p>{failure}</p>
            <button type="button" onClick={() => runner.ask(question)}>
              Try again
            </button>
          </div>
        )}
        {hasReport && (
          <Results
            report={report}
            isOutdated={Boolean(fault ?? failure)}
            view={question}
            onView={(change) => setQuestion({ ...question, ...change })}
          />
        )}
        {!hasReport && !failure && (
          <div className="panel notice loading" role="status">
            <h2>Loading the {draft.dataset}…</h2>
            <p>They download once. After that, expressions run in your browser.</p>
          </div>
        )}
      </div>
    </div>
  );
}
