import { FileError } from './file-error.ts';
import { lineAt, quoted } from './words.ts';

interface Decoded {
  readonly text: string;
  readonly encoding: string;
  readonly encodingGuessed: boolean;
  readonly notes: string[];
}

const SAMPLE_BYTES = 8192;
const SAVE_AS_CSV = 'Save it as CSV, and choose that file.';
const SAVE_AS_UTF8 = 'Save it as UTF-8, and choose that file.';

/** First bytes, one character for each, of files that cannot be read. */
const REFUSED = [
  ['PK\x03\x04', `is a workbook, such as .xlsx, or a zip archive. ${SAVE_AS_CSV}`],
  ['\xD0\xCF\x11\xE0', `is an Office file, such as .xls. ${SAVE_AS_CSV}`],
  ['\x1F\x8B', 'is compressed. Unpack it, and choose the file inside.'],
  ['%PDF-', 'is a PDF. Choose a CSV, TSV, JSON or NDJSON file.'],
  ['\xFF\xFE\0\0', `is in UTF-32. ${SAVE_AS_UTF8}`],
  ['\0\0\xFE\xFF', `is in UTF-32. ${SAVE_AS_UTF8}`],
] as const;

const BYTE_ORDER_MARKS = [
  ['\xEF\xBB\xBF', 'utf-8'],
  ['\xFF\xFE', 'utf-16le'],
  ['\xFE\xFF', 'utf-16be'],
] as const;

/** A file's text, with `\n` for every line end and nothing of its encoding left in it. */
export function decode(bytes: Uint8Array, fileName: string, chosen: string | undefined): Decoded {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  const refusal = REFUSED.find(([signature]) => start.startsWith(signature));
  if (refusal) throw new FileError(`${quoted(fileName)} ${refusal[1]}`);

  const known = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? chosen ?? unmarkedUtf16(bytes);
  let encoding = known ?? 'utf-8';
  let text = decodeAs(bytes, encoding);
  const encodingGuessed = known === undefined && !isMostlyUtf8(text);
  if (encodingGuessed) text = decodeAs(bytes, (encoding = 'windows-1252'));

  text = tidy(text);
  if (isBinary(text)) {
    throw new FileError(`${quoted(fileName)} is not a text file. Choose a CSV, TSV, JSON or NDJSON file.`);
  }

  // Fixed-width exports pad with zero bytes, and text copied from a chat comes in a code fence.
  text = text.replaceAll('\0', '');
  if (text.startsWith('```')) text = text.replace(/^```\w*|```\s*$/g, '');

  const notes: string[] = [];
  if (encodingGuessed)
    notes.push('Not UTF-8, so read as Windows-1252. If letters look wrong, choose another encoding.');
  else if (encoding !== 'utf-8') notes.push(`Read as ${encoding.toUpperCase()}.`);
  const damage = text.indexOf('\uFFFD');
  if (damage !== -1) notes.push(`Some characters are unreadable and show as �, first on line ${lineAt(text, damage)}.`);
  return { text, encoding, encodingGuessed, notes };
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding);
  } catch {
    throw new FileError(`${quoted(encoding)} is not a known encoding. Try UTF-8 or Windows-1252.`);
  }
  // Unless it streams, Node may read Windows-1252 as Latin-1, which has no euro sign or curly quotes.
  return decoder.encoding === 'utf-8'
    ? decoder.decode(bytes)
    : decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Digits, separators and line ends have a zero byte in UTF-16, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  let little = 0;
  let big = 0;
  for (let at = 0; at + 1 < sample.length; at += 2) {
    if (sample[at] !== 0 && sample[at + 1] === 0) little++;
    if (sample[at] === 0 && sample[at + 1] !== 0) big++;
  }
  if (Math.max(little, big) < Math.max(2, sample.length / 50)) return undefined;
  if (little > big * 3) return 'utf-16le';
  return big > little * 3 ? 'utf-16be' : undefined;
}

/** One damaged character must not turn all the sound ones of a UTF-8 file into nonsense. */
function isMostlyUtf8(text: string): boolean {
  if (!text.includes('\uFFFD')) return true;
  let balance = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f) balance += code === 0xfffd ? -1 : 1;
  }
  return balance > 0;
}

/** Joined files carry marks in the middle, and some programs end a file with Ctrl-Z or zero bytes. */
function tidy(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\x1A' || text[end - 1] === '\0') end--;
  return text.slice(0, end).replaceAll('\uFEFF', '').replace(/\r\n?/g, '\n').normalize();
}

function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_BYTES);
  const controls = sample.match(/[^\s -\uFFFF]/g)?.length ?? 0;
  return controls > Math.max(1, sample.length / 50);
}
