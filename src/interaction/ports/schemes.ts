// The URI schemes of our own documents, and the languages of lists and of the tutorial.

export const OCCUR_SCHEME = 'emacs-occur';
export const BUILDER_SCHEME = 'emacs-re-builder';
export const DIFF_SCHEME = 'emacs-replace-diff';

export const OCCUR_LANGUAGE = 'emacs-occur';
export const TUTORIAL_LANGUAGE = 'emacs-tutorial';
