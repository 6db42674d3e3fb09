// Highlighting.
import type { Area } from '../../interaction/command-table';
import { colour } from '../../interaction/highlighting/face-colours';
import { QUERY_ARGS } from '../../queries/query-arguments';
import {
  highlightLines,
  highlightPhrase,
  highlightRegexp,
  highlightSymbolAtPoint,
  toggleHighlightAtPoint,
  unhighlightRegexp,
} from './commands';
import { colourOfFace, HI_FACES, type HiFace } from './patterns';

const FACE = { face: `The colour: ${HI_FACES.map((face) => `\`${face}\``).join(', ')}.` };

const HUES: Record<HiFace, [light: string, dark: string]> = {
  'hi-yellow': ['#ffe6008c', '#d4b8005c'],
  'hi-pink': ['#ff8fc780', '#ff5fb054'],
  'hi-green': ['#5fe05f80', '#3fcf4f4d'],
  'hi-blue': ['#6fb8ff80', '#3f8fff66'],
  'hi-salmon': ['#ff966680', '#ff7a4059'],
  'hi-aquamarine': ['#40f0c880', '#20d8c04d'],
};

export const hiLockArea: Area = {
  title: 'Highlighting',
  commands: {
    'highlight-regexp': {
      title: 'Highlight a Regexp',
      keys: ['M-s h r'],
      aliases: ['hi-lock-face-buffer'],
      args: { ...QUERY_ARGS, ...FACE, group: 'Highlight only this group of each match.' },
      run: highlightRegexp,
    },
    'highlight-phrase': {
      title: 'Highlight a Phrase',
      keys: ['M-s h p'],
      args: { ...QUERY_ARGS, ...FACE },
      run: highlightPhrase,
    },
    'highlight-lines-matching-regexp': {
      title: 'Highlight the Lines That Match',
      keys: ['M-s h l'],
      args: { ...QUERY_ARGS, ...FACE },
      run: highlightLines,
    },
    'highlight-symbol-at-point': {
      title: 'Highlight the Symbol at Point',
      keys: ['M-s h .'],
      promptless: true,
      args: FACE,
      run: highlightSymbolAtPoint,
    },
    'highlight-toggle-at-point': {
      title: 'Highlight the Selection or Symbol, or Stop',
      menus: [{ menu: 'editor', group: '4_highlight' }],
      args: FACE,
      immediate: true,
      run: toggleHighlightAtPoint,
    },
    'unhighlight-regexp': {
      title: 'Remove a Highlight',
      keys: ['M-s h u'],
      aliases: ['hi-lock-unface-buffer'],
      args: { regexp: 'The highlighted regexp.', all: 'Remove every highlight of the document.' },
      run: unhighlightRegexp,
    },
  },
  colours: Object.fromEntries(
    HI_FACES.map((face) => [colourOfFace(face), colour(`Emacs's \`${face}\` face, for highlighting.`, ...HUES[face])]),
  ),
};
