// What the keys of a list depend on. At most one of these is set.

export const OCCUR_EDITING = 'emacs-search.editingOccur';
export const IN_PROJECT_LIST = 'emacs-search.inProjectList';
export const IN_BUFFER_LIST = 'emacs-search.inBufferList';
