// In a module of their own, so that they can load at first use.
export { default as ignore } from 'ignore';
export { default as picomatch } from 'picomatch';
