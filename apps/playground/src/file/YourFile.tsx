import { useCallback, useState, type ReactNode } from 'react';
import type { CallOptions } from '../remote/connect.ts';
import { Working } from '../remote/Working.tsx';
import { call } from './client.ts';
import { Failure } from './Failure.tsx';
import { Menu } from './Menu.tsx';
import { Picker } from './Picker.tsx';
import { Sheet } from './Sheet.tsx';
import { useJob } from './use-job.ts';

interface Choice {
  file: File;
  encoding?: string;
}

const ENCODINGS = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  macintosh: 'Mac Roman',
  shift_jis: 'Japanese',
  gb18030: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  'euc-kr': 'Korean',
};

const read = (choice: Choice, options: CallOptions) => call('read', choice, options);

function Opened({ choice, onChoose }: { choice: Choice; onChoose: (choice: Choice) => void }): ReactNode {
  const { output, progress, failure } = useJob(read, choice);
  const { file } = choice;
  if (progress) return <Working title={`Opening ${file.name}`} progress={progress} />;
  if (!output) return <Failure title="This file was not opened" message={failure!} />;
  return (
    <Sheet fileName={file.name} summary={output}>
      {(output.encodingGuessed || choice.encoding) && (
        <p className="encoding">
          Do letters look wrong? Choose another encoding:
          <Menu<string>
            label="Encoding"
            value={output.encoding}
            options={{ [output.encoding]: output.encoding, ...ENCODINGS }}
            onChange={(encoding) => onChoose({ file, encoding })}
          />
        </p>
      )}
    </Sheet>
  );
}

/** A person's own file as a list page. */
export function YourFile(): ReactNode {
  const [choice, setChoice] = useState<Choice>();
  const onFile = useCallback((file: File) => setChoice({ file }), []);
  return (
    <div className="your-file">
      <Picker file={choice?.file} onFile={onFile} />
      {choice && <Opened choice={choice} onChoose={setChoice} />}
    </div>
  );
}
