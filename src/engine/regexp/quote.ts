// Makes a regexp from plain text.

/** `regexp-quote`: a regexp that matches exactly `text`. */
export function regexpQuote(text: string): string {
  return text.replace(/[[*.\\?+^$]/g, '\\$&');
}
