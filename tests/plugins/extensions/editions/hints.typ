--- a-loop-with-two-names ---
#for key, value in (a: 1) {} // error: --edition 2023
--- a-loop-over-arguments ---
#for value in arguments(1) {} // error: --edition 2023
--- a-show-rule ---
#show it: emph as [x] // error: --edition 2022
--- a-wrap-rule ---
#wrap all in emph(all) // error: --edition 2022
--- a-global ---
#min(1, 2) // error: --edition 2022
--- a-parameter ---
#set page(margins: 1cm) // error: --edition 2022
--- an-index ---
#(1, 2)(0) // error: --edition 2022
--- a-method ---
#arguments(1).positional() // error: --edition 2022
--- a-field ---
#list[a].items // error: --edition 2022
--- locate ---
#locate(heading, all => none) // error: --edition 2022
