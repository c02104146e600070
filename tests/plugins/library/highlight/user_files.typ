--- own-syntax-and-theme ---
#let syntax = bytes("
file_extensions: [toy]
scope: source.toy
variables: {word: '[a-z]+'}
contexts:
  main:
    - match: '<({{word}})'
      push: tagged
  tagged:
    - meta_content_scope: markup.inside
    - match: '\\1>'
      pop: true
")
#let theme = bytes("<plist><dict><key>settings</key><array><dict>
  <key>scope</key><string>source.toy markup - comment</string>
  <key>settings</key><dict><key>foreground</key><string>#00f</string></dict>
</dict></array></dict></plist>")
#raw("<a b> a> c", lang: "toy", syntaxes: syntax, theme: theme)
--- same as ---
#set text(font: "DejaVu Sans Mono", 8pt)
#"<a"#text(rgb("#00f"), " b> ")#"a> c"

--- embedded-language ---
#let syntax = bytes("
file_extensions: [toy]
contexts:
  main: [{match: '<', embed: 'scope:source.json', escape: '>'}]
")
#raw("<1>2", lang: "toy", syntaxes: syntax)
--- same as ---
#set text(font: "DejaVu Sans Mono", 8pt)
#"<"#text(rgb("#b60157"), "1")#">2"

--- rules-that-take-no-text-end ---
#let syntax = bytes("{file_extensions: [toy], contexts: {main: [{match: '', push: main}]}}")
#raw("abc", lang: "toy", syntaxes: syntax)
// text: abc

--- malformed-pattern ---
#set raw(syntaxes: bytes("contexts: {main: [{match: '('}]}")) // error: malformed

--- variable-that-contains-itself ---
#set raw(syntaxes: bytes("{variables: {a: 'x{{a}}'}, contexts: {main: [{match: '{{a}}'}]}}")) // error: too large

--- no-main-context ---
#set raw(syntaxes: bytes("name: toy")) // error: `main`

--- theme-that-is-no-xml ---
#set raw(theme: bytes("<plist>")) // error: XML

--- syntax-in-utf-16 ---
#let source = "file_extensions: [toy]\r\ncontexts: {main: [{match: a, scope: string}]}\r\n"
#raw("ab", lang: "toy", syntaxes: bytes((0xff, 0xfe) + array(bytes(source)).map(code => (code, 0)).flatten()))
--- same as ---
#set text(font: "DejaVu Sans Mono", 8pt)
#text(rgb("#198810"), "a")b
