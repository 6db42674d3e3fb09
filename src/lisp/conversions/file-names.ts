// The parts of a file's name, and its size in words. Nothing here looks at a file.
import { error } from '../data/signals';
import { Float, nameOf, nil } from '../data/values';
import { defun } from '../eval/define';
import { double, flag, maybe, nullable, optional, rest, string } from '../eval/parameters';
import { valueNamed } from '../eval/variables';
import { format } from '../text/format';

const nameStart = (path: string): number => path.lastIndexOf('/') + 1;
/** Takes off what marks a backup: `~`, or a version such as `.~2~`. */
const withoutVersion = (path: string): string => path.replace(/(\.~[-\w:#@^.]+~|~)$/, '');

/** The extension with its dot, or nothing. A name's first character does not count as such a dot. */
function extensionOf(path: string): string {
  const name = withoutVersion(path.slice(nameStart(path)));
  return name.lastIndexOf('.') > 0 ? name.slice(name.lastIndexOf('.')) : '';
}

function withoutExtension(path: string): string {
  const { length } = extensionOf(path);
  return length > 0 ? withoutVersion(path).slice(0, -length) : path;
}

const asDirectory = (path: string): string => (path.endsWith('/') ? path : `${path || '.'}/`);

defun('file-name-directory', [string], (path) => nameStart(path) > 0 && path.slice(0, nameStart(path)));
defun('file-name-nondirectory', [string], (path) => path.slice(nameStart(path)));
defun('file-name-base', [optional(string)], (path = string(valueNamed('buffer-file-name'))) =>
  withoutExtension(path.slice(nameStart(path))),
);
defun('file-name-sans-extension', [string], withoutExtension);
defun('file-name-sans-versions', [string, flag], (path, keepsBackup) => (keepsBackup ? path : withoutVersion(path)));
defun('file-name-extension', [string, flag], (path, withDot) => {
  const extension = extensionOf(path);
  return withDot ? extension : extension !== '' && extension.slice(1);
});
defun('file-name-with-extension', [string, string], (path, extension) => {
  const bare = extension.replace(/^\./, '');
  if (path === '') throw error('Empty filename');
  if (bare === '') throw error(`Malformed extension: ${extension}`);
  if (path.endsWith('/')) throw error(`Filename is a directory: ${path}`);
  return `${withoutExtension(path)}.${bare}`;
});
defun('file-name-as-directory', [string], asDirectory);
defun('directory-file-name', [string], (path) => (path === '//' ? path : path.replace(/(?<=[^/]|^\/)\/+$/, '')));
defun('file-name-concat', [nullable(string), rest(nullable(string))], (first, others) =>
  [first, ...others].reduce<string>((path, next = '') => (path && next ? asDirectory(path) : path) + next, ''),
);

const SIZE_PREFIXES = ['', ...'kMGTPEZYRQ'];

defun(
  'file-size-human-readable',
  [double, maybe, optional(string), optional(string)],
  (size, flavor, space = '', unit) => {
    const isBinary = nameOf(flavor) === 'iec';
    const step = flavor === nil || isBinary ? 1024 : 1000;
    let power = 0;
    for (; size >= step && power < SIZE_PREFIXES.length - 1; power++) size /= step;
    const prefix = isBinary && power > 0 ? `${SIZE_PREFIXES[power].toUpperCase()}i` : SIZE_PREFIXES[power];
    const suffix = prefix + (unit ?? (isBinary ? 'B' : ''));
    const showsTenths = size < 10 && size % 1 >= 0.05 && size % 1 < 0.95;
    return format(showsTenths ? '%.1f' : '%.0f', [new Float(size)]) + (suffix && space + suffix);
  },
);
