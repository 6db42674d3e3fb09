/** `1 match`, `2 matches`. */
export function counted(count: number | 'no', noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : noun.endsWith('ch') ? 'es' : 's'}`;
}
