;;; names.el --- Ask GNU Emacs for the names of the characters  -*- lexical-binding: t -*-
;; Usage, from the project root: emacs -Q --batch -l scripts/characters/names.el
;; Writes src/engine/characters/data/names.json, whose format src/engine/characters/names.ts describes.

(require 'json)

(defun names-shared-length (a b)
  (let ((order (compare-strings a nil nil b nil nil)))
    (if (eq order t) (length a) (1- (abs order)))))

(defun names-entries ()
  (let ((previous "") (next 0) entries)
    (dotimes (char #x110000)
      (let ((name (or (get-char-code-property char 'name) (get-char-code-property char 'old-name))))
        ;; A name that only repeats the code, or spells a Hangul syllable, is not worth its room.
        (when (and name (not (string-match-p "-[0-9A-F]\\{3,\\}\\'\\|\\`HANGUL SYLLABLE\\|SURROGATE" name)))
          (let ((shared (names-shared-length previous name)))
            (push (format "%s%d%s" (if (= char next) "" (format "%x:" char)) shared
                          (replace-regexp-in-string "\\`[0-9]" ".\\&" (substring name shared)))
                  entries))
          (setq previous name next (1+ char)))))
    (nreverse entries)))

(with-temp-file "src/engine/characters/data/names.json"
  (insert (json-encode (string-join (names-entries) ";")) "\n"))
