--- a-latex-command-in-markup ---
\textbf{bold} but not \section alone // warning: write `*text*`
--- a-latex-command-in-an-equation ---
$\frac{a}{b}$ // error: write `a/b`
--- a-latex-symbol-in-an-equation ---
$\alpha$ // error: without a backslash
--- double-dollar-signs ---
$$x$$ // warning: single dollar signs
--- a-markdown-heading ---
## Title // error: == Title
