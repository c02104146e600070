--- a-field-is-as-large-as-asked ---
#context test(measure(quoin.form.text("a", width: 50pt, height: 20pt)), (width: 50pt, height: 20pt))
#context near(measure(quoin.form.checkbox("a", size: 8pt)).width, 8pt)

--- more-lines-make-a-field-taller ---
#context {
  let height(lines) = measure(quoin.form.text("a", lines: lines)).height
  near(height(3) - height(1), measure[x \ x \ x].height - measure[x].height)
}

--- fields-can-be-queried ---
#quoin.form.radio("size", "large")
#context test(query(quoin.form.radio).map(it => (it.name, it.value)), (("size", "large"),))

--- a-name-has-no-dots ---
#quoin.form.text("a.b") // error: without dots

--- a-choice-holds-one-of-its-options ---
#quoin.form.choice("a", ("b",), value: "c") // error: not among the options

--- a-value-keeps-to-its-length ---
#quoin.form.text("a", value: "abc", max-length: 2) // error: longer than

--- a-field-has-an-area ---
#quoin.form.text("a", width: 0pt) // error: above zero
