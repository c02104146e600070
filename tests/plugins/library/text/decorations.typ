--- underline-without-evading ---
#underline(stroke: 1pt + red, offset: 2pt, extent: 1pt, evade: false)[gap]
--- same as ---
#context box[gap#place(bottom + left, dx: -1pt, dy: 2pt, line(length: measure[gap].width + 2pt, stroke: 1pt + red))]

--- evading-changes-nothing-without-descenders ---
#underline[man]
--- same as ---
#underline(evade: false)[man]

--- strike-and-overline-are-lines-at-other-heights ---
#strike(stroke: 1pt, offset: -3pt)[a]
--- same as ---
#overline(stroke: 1pt, offset: -3pt, evade: false)[a]

--- strokes-fold ---
#set underline(stroke: 2pt)
#underline(stroke: red)[a]
--- same as ---
#underline(stroke: 2pt + red)[a]

--- highlight-is-a-band-behind ---
#highlight(fill: aqua, top-edge: 9pt, bottom-edge: -1pt)[a]
--- same as ---
#context box[#place(bottom, dy: 1pt, rect(fill: aqua, width: measure[a].width, height: 10pt))a]
