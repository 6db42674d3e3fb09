;;; signatures.el --- Each function's arity, and whether it is a command  -*- lexical-binding: t -*-
;; Takes the names as arguments, and prints a JSON object for each.

(dolist (library '(cl-lib cl-extra cl-macs cl-seq iso8601 json parse-time subr-x thingatpt time-date ucs-normalize
                   url-util xml))
  (require library))

(dolist (name (prog1 command-line-args-left (setq command-line-args-left nil)))
  (let ((symbol (intern name)))
    (princ (json-serialize
            (if (not (fboundp symbol))
                `(:name ,name)
              (when (autoloadp (symbol-function symbol)) (autoload-do-load (symbol-function symbol)))
              (pcase-let ((`(,min . ,max) (func-arity symbol)))
                `(:name ,name :min ,min :max ,(if (numberp max) max :null)
                        ,@(and (commandp symbol) '(:command t)))))))
    (terpri)))
