// The labels of a jump.

export const AVY_KEYS = [...'asdfghjkl'];

/** So many labels, in order. None starts another, and as many as can be are short: the last ones are the long ones. */
export function labelsFor(count: number): string[] {
  let labels = AVY_KEYS;
  while (labels.length < count) {
    const longer: string[][] = [];
    let missing = count - labels.length;
    for (const label of labels.toReversed()) {
      // A label that gives way to N longer ones adds N - 1.
      const added = Math.min(missing, AVY_KEYS.length - 1);
      longer.unshift(added > 0 ? AVY_KEYS.slice(0, added + 1).map((key) => label + key) : [label]);
      missing -= added;
    }
    labels = longer.flat();
  }
  return labels.slice(0, count);
}
