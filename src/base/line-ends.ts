/** Buffers have LF line ends, whatever their files, documents and the clipboard have. */
export function withLf(text: string): string {
  return text.replaceAll('\r\n', '\n');
}

export function countNewlines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}
