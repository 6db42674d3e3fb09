;;; tables.el --- Ask GNU Emacs for its character tables  -*- lexical-binding: t -*-
;; Run by `npm run characters'.
;; Writes src/engine/characters/data/.  A set of characters is written as the distances, in hexadecimal,
;; between the code points at which membership changes.

(require 'json)

(defconst tables-end #x110000)

(defun tables-write (name value)
  (let ((coding-system-for-write 'utf-8-unix) (json-encoding-pretty-print t))
    (with-temp-file (format "src/engine/characters/data/%s.json" name)
      (insert (json-encode value) "\n"))))

(defun tables-encode (bounds)
  (let ((last 0))
    (mapconcat (lambda (bound) (format "%x" (- bound (prog1 last (setq last bound))))) bounds " ")))

(defun tables-partition (label-of &optional end)
  "An alist from each label that LABEL-OF gives a character below END to the set of those that have it."
  (let ((end (or end tables-end)) sets current)
    (dotimes (char (1+ end))
      (let ((label (and (< char end) (funcall label-of char))))
        (unless (equal label current)
          (dolist (edge (delq nil (list current label)))
            (push char (alist-get edge sets nil nil #'equal)))
          (setq current label))))
    (mapcar (lambda (set) (cons (car set) (tables-encode (reverse (cdr set))))) (nreverse sets))))

;;;; Classes, categories and scripts

(defun tables-matching (regexp)
  "The set of the characters that REGEXP matches, in a buffer that holds each once."
  (goto-char (point-min))
  (let (case-fold-search bounds)
    (while (re-search-forward (concat regexp "\\{1,9999\\}") nil t)
      (if (eql (car bounds) (1- (match-beginning 0))) (pop bounds) (push (1- (match-beginning 0)) bounds))
      (push (1- (match-end 0)) bounds))
    (tables-encode (nreverse bounds))))

(with-temp-buffer
  (dotimes (char tables-end) (insert char))
  (tables-write "classes"
                (mapcar (lambda (name) (cons name (tables-matching (format "[[:%s:]]" name))))
                        '(alnum alpha ascii blank cntrl digit graph lower multibyte nonascii print punct
                                unibyte upper xdigit)))
  (let ((categories (seq-filter #'category-docstring (number-sequence ?\s ?~))))
    (tables-write "categories"
                  (mapcar (lambda (name) (cons (string name) (tables-matching (format "\\c%c" name)))) categories))))

(tables-write "scripts" (tables-partition (lambda (char) (aref char-script-table char))))

;;;; Case

(defun tables-offsets (convert)
  (tables-partition (lambda (char)
                      (let ((offset (- (funcall convert char) char)))
                        (and (/= offset 0) (number-to-string offset))))))

(defun tables-exceptions (convert usual)
  "The one-character strings for which CONVERT and USUAL differ, each with what CONVERT gives."
  (let (found)
    (dotimes (char #x20000)
      (let ((result (funcall convert (string char))))
        (unless (equal result (funcall usual char)) (push (cons (string char) result) found))))
    (nreverse found)))

(tables-write "case"
              `((up . ,(tables-offsets #'upcase))
                (down . ,(tables-offsets #'downcase))
                (specialUp . ,(tables-exceptions #'upcase (lambda (char) (string (upcase char)))))
                (specialDown . ,(tables-exceptions #'downcase (lambda (char) (string (downcase char)))))
                (specialTitle . ,(tables-exceptions #'capitalize (lambda (char) (upcase (string char)))))))

;;;; Syntax

(defun tables-descriptor (table char)
  "CHAR's entry in TABLE, as `modify-syntax-entry' takes it."
  (let* ((entry (aref table char))
         (flags (seq-filter (lambda (flag) (/= 0 (logand (car entry) (car (string-to-syntax (string ?\s ?\s flag))))))
                            "1234bcnp")))
    (concat (list (syntax-class-to-char (syntax-class entry)))
            (and (or flags (cdr entry)) (list (or (cdr entry) ?\s)))
            flags)))

(defun tables-differences (table)
  "Where TABLE is not as the standard syntax table.  No mode here changes a character beyond U+30FF."
  (tables-partition (lambda (char)
                      (and (not (equal (aref table char) (aref (standard-syntax-table) char)))
                           (tables-descriptor table char)))
                    #x3100))

(defun tables-of-mode (mode)
  (with-temp-buffer (funcall mode) (syntax-table)))

(defun tables-of-tree-sitter-mode (mode)
  "MODE's table, without starting MODE, which would need its grammar."
  (let ((warning-minimum-log-level :error)) (require mode))
  (symbol-value (car (apropos-internal (format "\\`%s.*-syntax-table" (string-remove-suffix "-mode" (symbol-name mode)))
                                       #'boundp))))

(tables-write
 "syntax"
 `((standard . ,(tables-partition (lambda (char) (tables-descriptor (standard-syntax-table) char))))
   (modes
    ,@(mapcar (lambda (mode) (cons mode (tables-differences (tables-of-mode mode))))
              '(bat-mode bibtex-mode c-mode c++-mode conf-toml-mode conf-unix-mode csharp-mode css-mode
                         emacs-lisp-mode f90-mode html-mode java-mode js-mode latex-mode less-css-mode makefile-mode
                         nxml-mode objc-mode pascal-mode perl-mode python-mode rst-mode ruby-mode scheme-mode
                         scss-mode sh-mode sql-mode tcl-mode text-mode))
    ,@(mapcar (lambda (mode) (cons mode (tables-differences (tables-of-tree-sitter-mode mode))))
              '(elixir-ts-mode go-ts-mode lua-ts-mode php-ts-mode rust-ts-mode typescript-ts-mode yaml-ts-mode)))))

;;;; Character folding

(require 'char-fold)

(defun tables-fold-option (option)
  (mapcar (lambda (entry) (cons (string (car entry)) (vconcat (seq-uniq (cdr entry)))))
          (eval (car (get option 'standard-value)) t)))

(defun tables-fold-candidates ()
  "Each character that has a decomposition, and each decomposition."
  (let (candidates)
    (dotimes (char tables-end)
      (let ((parts (seq-filter #'characterp (get-char-code-property char 'decomposition))))
        (when (and parts (not (equal parts (list char))))
          (push (string char) candidates)
          (push (concat parts) candidates))))
    (delete-dups (nreverse candidates))))

(defun tables-matching-lines (regexp)
  (goto-char (point-min))
  (let (case-fold-search lines)
    (while (re-search-forward (concat "^\\(?:" regexp "\\)$") nil t) (push (match-string 0) lines))
    (nreverse lines)))

;; The options are recorded apart, since users change them.
(let (char-fold-include char-fold-exclude equivalents ligatures)
  (char-fold-update-table)
  (set-buffer (generate-new-buffer "candidates"))
  (insert (string-join (tables-fold-candidates) "\n"))
  (dotimes (char tables-end)
    (when-let* ((regexp (aref char-fold-table char))
                (others (remove (string char) (tables-matching-lines regexp))))
      (push (string-join (cons (string char) others) "\t") equivalents))
    (pcase-dolist (`(,rest . ,ligature) (aref (char-table-extra-slot char-fold-table 0) char))
      (push (format "%c%s\t%s" char rest ligature) ligatures)))
  (tables-write "char-fold"
                `((equivalents . ,(string-join (nreverse equivalents) "\n"))
                  (ligatures . ,(string-join (nreverse ligatures) "\n"))))
  (tables-write "char-fold-options"
                `((include . ,(tables-fold-option 'char-fold-include))
                  (exclude . ,(tables-fold-option 'char-fold-exclude)))))
