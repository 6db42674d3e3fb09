import fs from 'node:fs';
import path from 'node:path';

/** Reads recorded cases, one to a line. `file` is in test/cases, or an absolute path. */
export function readCases<Case>(file: string): Case[] {
  const lines = fs.readFileSync(path.resolve(__dirname, '../cases', file), 'utf8').split('\n');
  return lines.filter(Boolean).map((line) => JSON.parse(line));
}
