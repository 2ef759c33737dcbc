import { isAscii } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { analyse } from 'chardet';

/**
 * Text that is not Unicode is taken for Windows-1252. Ids, amounts and dates read the same in every Windows code page,
 * while a wrong guess at a multi-byte one would swallow the separator after an accented letter. A confidence of 25
 * or less means that some bytes do not fit.
 */
export function encodingOf(bytes: Buffer): string {
  return (
    analyse(bytes).find(({ name, confidence }) => name.startsWith('UTF-') && confidence > 25)?.name ?? 'windows-1252'
  );
}

/** The start of a file, and its first stretch that is not ASCII, which in a large report may come late. */
export async function sampleOf(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of createReadStream(path, { highWaterMark: 16_384 }) as AsyncIterable<Buffer>) {
    const last = chunks.at(-1);
    // The chunk after such a stretch is kept too, since a character may run into it.
    if (!last || !isAscii(last) || !isAscii(chunk)) chunks.push(chunk);
    if (chunks.length === 3) break;
  }
  return Buffer.concat(chunks);
}
