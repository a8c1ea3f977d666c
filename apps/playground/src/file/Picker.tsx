import { useEffect, useState, type ReactNode } from 'react';
import { sampleFile } from './sample.ts';

/** Takes a file dropped anywhere, since the browser would leave the page to show one that missed the panel. */
function useDrop(onFile: (file: File) => void): boolean {
  const [isOver, setIsOver] = useState(false);
  useEffect(() => {
    const controller = new AbortController();
    function follow(event: DragEvent) {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setIsOver(event.type === 'dragover');
      const [file] = event.dataTransfer.files;
      if (event.type === 'drop' && file) onFile(file);
    }
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, follow, { signal: controller.signal });
    }
    return () => controller.abort();
  }, [onFile]);
  return isOver;
}

/** The ways to open a file. It shrinks to a bar once there is one. */
export function Picker({ file, onFile }: { file: File | undefined; onFile: (file: File) => void }): ReactNode {
  const isOver = useDrop(onFile);
  return (
    <section className="panel picker" aria-label="File" data-over={isOver} data-empty={!file}>
      <div>
        <h2>{file?.name ?? 'Drop a file here'}</h2>
        <p>{file ? 'Drop another file to replace it.' : 'CSV, TSV, JSON or NDJSON, up to 200 MB.'}</p>
      </div>
      <div className="actions">
        <label className="choose">
          Choose a file
          <input
            type="file"
            accept=".csv,.tsv,.tab,.txt,.json,.ndjson,.jsonl"
            onChange={({ currentTarget: input }) => {
              if (input.files?.[0]) onFile(input.files[0]);
              // Or the same file, once edited, could not be chosen again.
              input.value = '';
            }}
          />
        </label>
        <button onClick={() => onFile(sampleFile())}>Try a sample</button>
      </div>
    </section>
  );
}
