;;; sexp-cases.el --- Record where `forward-sexp' goes in random code  -*- lexical-binding: t -*-
;; Usage: emacs -Q --batch -l scripts/sexp-cases.el >test/cases/sexps.jsonl
;; A case has a text, and the start and end of each expression in its code.  Some texts are cut short.

(defconst sexp-cases-languages
  '(("c" c-mode "x_1" "'}'" "'\\''" "/* ) \" */" "// (\n" "-> ")
    ("java" java-mode "x$y" "'('" "/* ] */" "// '\n" "1.5")
    ("javascript" js-mode "$x" "'it\\'s)'" "`a)\n`" "/* { */" "// \"\n" " = /[)]/ ")
    ("python" python-mode "x_1" "'),'" "# ('\n" "f'a'")
    ("ruby" ruby-mode "@x" ":y" "')'" "# (\n")
    ("shellscript" sh-mode "a-b.c" "')'" " # (\nb")
    ("css" css-mode "a-b" ".c" "')'" "/* } */")
    ("lisp" emacs-lisp-mode "a-b*" "'q" "#'f" "`(a ,b)" "?\\(" "; (\n")
    ("latex" latex-mode "\\emph" "\\{" "\\}" "% {\n"))
  "Each language with its mode, and with pieces of its code.")

(defun sexp-cases-pick (choices)
  (nth (random (length choices)) choices))

(defun sexp-cases-code (pieces depth)
  (mapconcat (lambda (_)
               (concat (if (and (> depth 0) (zerop (random 3)))
                           (let ((pair (sexp-cases-pick '("()" "[]" "{}"))))
                             (concat (substring pair 0 1) (sexp-cases-code pieces (1- depth)) (substring pair 1)))
                         (sexp-cases-pick pieces))
                       (sexp-cases-pick (if (derived-mode-p 'emacs-lisp-mode 'sh-mode) '(" ") '(" " " " ", " "\n")))))
             (make-list (1+ (random 4)) nil)))

(defun sexp-cases-start-p ()
  "Whether point is in code, before what starts an expression."
  (let ((class (syntax-class (syntax-after (point))))
        (before (and (not (bobp)) (syntax-class (syntax-after (1- (point))))))
        (state (save-excursion (syntax-ppss))))
    (and (not (nth 8 state))
         (not (nth 5 state))
         (or (memq class '(4 7 15))
             (and (memq class '(2 3 6 9 10))
                  (save-excursion (skip-syntax-backward "'") (or (bobp) (not (memq (char-syntax (preceding-char)) '(?w ?_)))))
                  (not (memq before '(2 3))))))))

(defun sexp-cases-spans ()
  (let (spans forward-sexp-function)
    (dotimes (offset (buffer-size))
      (goto-char (1+ offset))
      (when (and (sexp-cases-start-p) (ignore-errors (forward-sexp) t))
        (push (vector offset (1- (point))) spans)))
    (vconcat (nreverse spans))))

(random "sexps")
(pcase-dolist (`(,language ,mode . ,own) sexp-cases-languages)
  (dotimes (_ 40)
    (with-temp-buffer
      (let ((inhibit-message t)) (funcall mode))
      ;; This mode takes some closing parentheses for those of a `case'.
      (when (eq mode 'sh-mode) (setq-local syntax-propertize-function nil))
      (insert (sexp-cases-code (append own (if (eq mode 'latex-mode) '("a" "été") '("a" "été" "\"(,\"" "\"\\\"]\""))) 3))
      (when (and (zerop (random 4)) (re-search-backward "[])],? " nil t))
        (delete-region (point) (point-max)))
      (syntax-propertize (point-max))
      (princ (format "%s\n" (decode-coding-string
                             (json-serialize `((language . ,language) (text . ,(buffer-string)) (sexps . ,(sexp-cases-spans))))
                             'utf-8))))))
