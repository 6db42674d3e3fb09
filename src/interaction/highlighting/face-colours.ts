import type { Colour } from '../command-table';

export function colour(description: string, light: string, dark: string): Colour {
  return { description, defaults: { light, dark, highContrast: dark, highContrastLight: light } };
}

/** Emacs's hues. A face that sets no foreground is translucent, so that any theme's text stays readable on it. */
export const FACE_COLOURS: Record<string, Colour> = {
  isearchBackground: colour("The current match: Emacs's `isearch` face.", '#b0189f', '#f08fc0'),
  isearchForeground: colour('The text of the current match.', '#ffffff', '#2b0418'),
  isearchGroup1Background: colour(
    'Odd groups of the current match, and the first hole of a code pattern.',
    '#6d28c9',
    '#c9b1ff',
  ),
  isearchGroup2Background: colour('Even groups of the current match, and the second hole.', '#0b6aa8', '#8fd0ff'),
  isearchGroup3Background: colour('The third hole of a code pattern.', '#a34a00', '#ffc078'),
  isearchGroup4Background: colour('The fourth hole.', '#1b7a3a', '#96e6a1'),
  isearchGroup5Background: colour('The fifth hole.', '#6f6300', '#f2ea7c'),
  isearchGroup6Background: colour('The sixth hole. Further ones take these colours again.', '#4d5866', '#c9d1d9'),
  lazyHighlightBackground: colour("The other matches: Emacs's `lazy-highlight` face.", '#2cc9c94d', '#35b8b84d'),
  lazyHighlightBorder: colour(
    'The outline of the other matches, and their marks in the ruler.',
    '#0e8f8f99',
    '#4fd6d699',
  ),
  isearchFailBackground: colour(
    "The last match of a search that now fails: Emacs's `isearch-fail` face.",
    '#ffc1c1',
    '#8b1a1a',
  ),
  isearchFailForeground: colour('The text of that match.', '#7a0000', '#ffe3e3'),
  queryReplaceBackground: colour("The match in question: Emacs's `query-replace` face.", '#b0189f', '#f08fc0'),
  queryReplaceForeground: colour('The text of the match in question.', '#ffffff', '#2b0418'),
  previewDeletedBackground: colour('Text that a command would delete or replace.', '#ff000026', '#ff55553d'),
  previewInsertedBackground: colour('Text that a replacement would insert.', '#2ea04340', '#3fb9504d'),
};
