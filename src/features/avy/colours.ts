import { colour } from '../../interaction/highlighting/face-colours';

export const AVY_COLOURS = {
  avyLeadBackground: colour("The labels of a jump: avy's `avy-lead-face`.", '#d6261a', '#ffd23f'),
  avyLeadForeground: colour('The letters of a label.', '#ffffff', '#1f1a00'),
};
