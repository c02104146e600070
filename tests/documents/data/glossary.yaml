pdf:
  short: PDF
  long: portable document
  group: Acronyms
  text: A file of _finished_ pages, as in ISO~32000.
otf:
  short: OTF
  long: OpenType font
  group: Acronyms
  text: >-
    A file of outlines, with tables
    such as `GSUB` and `GPOS`.
dpi: {short: dpi, long: dots per inch, group: Acronyms, text: 'A density, $1 slash 25.4$ per millimetre.'}
glyph: {short: glyph, group: Terms, text: The shape of one or more characters.}
kern:
  short: kerning
  plural: kerns
  group: Terms
  text: |
    A correction of the space in pairs such as "AV".
