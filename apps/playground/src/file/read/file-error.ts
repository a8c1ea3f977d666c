/** A file that cannot be read. The message is written for the person who chose it. */
export class FileError extends Error {
  override readonly name = 'FileError';
}
