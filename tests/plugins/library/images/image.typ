--- sizes ---
#let wide = image.with(bytes(range(8)), format: (encoding: "luma8", width: 4, height: 2))
#context test(measure(wide()), (width: 4pt, height: 2pt))
#context test(measure(wide(height: 10pt)), (width: 20pt, height: 10pt))
#context test(measure(wide(), width: 2pt), (width: 2pt, height: 1pt))
#context test(measure(wide(width: 9pt, height: 9pt, fit: "contain")), (width: 9pt, height: 9pt))

--- density-and-orientation ---
#context near(measure(image("corners.png")).width, 1pt)
#context test(measure(image("turned.jpg")), (width: 8pt, height: 16pt))

--- wrong-number-of-bytes ---
#image(bytes((0,)), format: (encoding: "rgb8", width: 1, height: 1)) // error: expected 3 bytes

--- unknown-format ---
#image(bytes("hello")) // error: format of this image is not known

--- cut-short ---
#image(read("corners.png", encoding: none).slice(0, -16)) // error: cut short

--- cut-short-jpeg ---
#image(read("turned.jpg", encoding: none).slice(0, -4)) // error: cut short

--- too-many-pixels ---
#image(bytes("GIF89a") + bytes((255, 255, 255, 255, 0, 0, 0, 0x3b))) // error: more than the limit

--- a-negative-size-draws-nothing ---
#place(image("corners.png", width: -10pt, fit: "stretch"))a
--- same as ---
a
