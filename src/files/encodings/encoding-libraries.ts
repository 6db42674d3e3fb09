// In a module of their own, so that they can load at first use. VS Code converts with this same iconv-lite.
export { default as iconv } from '@vscode/iconv-lite-umd';
export { default as chardet } from 'chardet';
