import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

/** UTF-16 or UTF-32, by its mark or by the zeros around its first letter. */
export function wideEncodingOf([first, second, third, fourth]: Buffer): string | undefined {
  if ((first === 0xff && second === 0xfe && third === 0 && fourth === 0) || (first === 0 && second === 0))
    return 'utf-32';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : undefined;
}

/** For what is not Unicode. Ids, amounts and dates read the same in every Windows code page. Only descriptions could differ. */
export const CODE_PAGE = 'windows-1252';

/** A small file's text, however it was saved. */
export function decodeText(bytes: Buffer): string {
  return iconv.decode(bytes, wideEncodingOf(bytes) ?? (isUtf8(bytes) ? 'utf-8' : CODE_PAGE));
}
