const WORDS = 'const value index return buffer length offset match result count text item start end name'.split(' ');

/** Lines that look like a program's, the same on every run. */
export function sampleCode(size: number): string {
  let seed = 1;
  const below = (limit: number): number => (seed = (seed * 48271) % 2147483647) % limit;
  const word = (): string => WORDS[below(WORDS.length)];
  const lines: string[] = [];
  for (let length = 0; length < size; length += lines.at(-1)!.length) {
    lines.push(`${'  '.repeat(below(4))}${word()} ${word()} = ${word()}.${word()}(${below(1000)});\n`);
  }
  return lines.join('');
}
