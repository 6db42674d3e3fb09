/** For a document that we save after each edit: the settings under which nothing tidies its text. */
export const SAVED_AS_TYPED = {
  'files.trimTrailingWhitespace': false,
  'files.trimFinalNewlines': false,
  'files.insertFinalNewline': false,
  'editor.formatOnSave': false,
  'editor.trimAutoWhitespace': false,
};
