/** From key sequences, such as `M-s w`, to the names of what they do. */
export type Keymap<Name extends string = string> = Readonly<Record<string, Name>>;

/** For keyboards on which a Meta key cannot be typed: these make the next key a Meta key. */
export const META_PREFIXES = ['C-[', 'C-x m'];
