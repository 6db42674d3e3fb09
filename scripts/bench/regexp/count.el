;;; count.el --- Time GNU Emacs on one workload  -*- lexical-binding: t -*-
;; Arguments: FILE REGEXP FOLD BACKWARD.  Prints the count of matches, and the best time of three in milliseconds.

(defun count-all (regexp backward)
  (goto-char (if backward (point-max) (point-min)))
  (let ((count 0))
    (while (if backward (re-search-backward regexp nil t) (re-search-forward regexp nil t))
      (setq count (1+ count)))
    count))
(byte-compile 'count-all)

(pcase-let ((`(,file ,regexp ,fold ,backward) (prog1 argv (setq argv nil))))
  (with-temp-buffer
    (let ((coding-system-for-read 'utf-8-unix)) (insert-file-contents file))
    (setq case-fold-search (equal fold "true"))
    (let (count times)
      (dotimes (_ 3)
        (let ((start (float-time)))
          (setq count (count-all regexp (equal backward "true")))
          (push (- (float-time) start) times)))
      (princ (format "%d %f" count (* 1000 (apply #'min times)))))))
