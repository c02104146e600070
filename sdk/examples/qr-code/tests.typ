--- is-as-large-as-it-is-told ---
#set qr-code(size: 3em)
#context test(measure(qr-code("a")), (width: 30pt, height: 30pt))

--- takes-show-rules ---
#show qr-code.where(correction: "high"): it => it.data
#qr-code("sturdy", correction: "high") #qr-code("plain")
// text: sturdy

--- can-be-found-and-referred-to ---
#qr-code("a") #qr-code("b") <second>
@second
#context test(query(qr-code).map(code => code.data), ("a", "b"))
// text: Code 2

--- refuses-too-much ---
#qr-code("a" * 3000) // error: cannot hold 3000 bytes
