// In a module of its own, so that it can load at first use.
export { default as picomatch } from 'picomatch';
