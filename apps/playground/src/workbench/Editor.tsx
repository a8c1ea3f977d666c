import { useRef, type ReactElement } from 'react';
import type { Fault } from './locate-fault.ts';

interface Props {
  text: string;
  fault: Fault | undefined;
  onChange: (text: string) => void;
}

/** A text area over an unseen copy of its text, which gives it its height and underlines the fault. */
export function Editor({ text, fault, onChange }: Props): ReactElement {
  const input = useRef<HTMLTextAreaElement>(null);
  const { start = text.length, end = start } = fault ?? {};
  const lines = text.slice(0, start).split('\n');

  function selectFault() {
    input.current!.focus();
    input.current!.setSelectionRange(start, end);
  }

  return (
    <>
      <div className="wb-editor">
        <pre aria-hidden="true">
          {text.slice(0, start)}
          {fault && <mark>{text.slice(start, end)}</mark>}
          {`${text.slice(end)}\n`}
        </pre>
        <textarea
          ref={input}
          id="wb-text"
          value={text}
          onChange={(event) => onChange(event.target.value)}
          placeholder="Type JSON, or a query such as field:value"
          aria-invalid={Boolean(fault)}
          aria-describedby="wb-fault"
          spellCheck={false}
          autoCapitalize="off"
          autoCorrect="off"
        />
      </div>
      <p id="wb-fault" className="problem" aria-live="polite">
        {fault && (
          <>
            <button type="button" onClick={selectFault}>
              Line {lines.length}, column {lines.at(-1)!.length + 1}
            </button>{' '}
            {fault.message}
          </>
        )}
      </p>
    </>
  );
}
