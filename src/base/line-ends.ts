/** Buffers have LF line ends, whatever their files, documents and the clipboard have. */
export function withLf(text: string): string {
  return text.replaceAll('\r\n', '\n');
}
