// A Chinese article: mixed fonts, two-character indents, Chinese numbering, ruby and emphasis dots.
#let sizes = (三号: 16pt, 四号: 14pt, 小四: 12pt, 五号: 10.5pt, 小五: 9pt)
#set page(paper: "a5", margin: 1.8cm, numbering: (current, ..total) => [第 #current 页], header: align(center, text(sizes.小五)[排版示例]) + v(-0.8em) + line(length: 100%, stroke: 0.5pt))
#set text(lang: "zh", region: "CN", size: sizes.五号, top-edge: 0.88em, bottom-edge: -0.12em)
#set par(justify: true, leading: 0.6em, spacing: 0.6em, first-line-indent: (amount: 2em, all: true))
#set heading(numbering: (..n) => if n.pos().len() == 1 { numbering("第一章", ..n) } else { numbering("1.1", ..n) })
#set enum(numbering: "（一）", indent: 2em, body-indent: 0pt)
#set footnote(numbering: "①")
#set math.equation(numbering: "(1)")
#set underline(offset: 0.2em, evade: false)
#show heading.where(level: 1): set align(center)
#show heading: set block(above: 1.2em, below: 1em)
#show strong: it => { show regex("\p{Han}+"): set text(stroke: 0.028em); it.body }
#let marked(character, side, dy, mark) = box({
  set par(first-line-indent: 0pt)
  place(side + center, dy: dy, mark) + character
})
#show emph: it => {
  show regex("\p{Han}"): character => marked(character, bottom, 0.3em, circle(radius: 0.07em, fill: black))
  it.body
}
#show math.equation.where(block: false): it => h(0.25em, weak: true) + it + h(0.25em, weak: true)
#let ruby(reading, base) = base.clusters().zip(reading.split()).map(((character, sound)) =>
  marked(character, top, -0.55em, box(width: 3em, text(0.5em, sound)))).join()
#let spread(width, words) = box(width: width, words.clusters().join(h(1fr)))
#let capital-amount(number) = numbering("壹", number) + "元整"

#align(center, text(sizes.三号)[*中文排版的若干问题*])
#align(center, grid(columns: (auto, 9em), gutter: 0.7em, ..(("题目", "标点与间距"), ("指导教师", "某某"), ("经费", capital-amount(12050))).map(((key, value)) => (
  spread(4em, key) + "：", box(width: 100%, stroke: (bottom: 0.5pt), outset: (bottom: 2pt), value))).flatten()))
#outline(indent: 2em)

= 标点符号
== 挤压与禁则 <rules>
中文的标点各占一个字宽，但是两个标点相连时（例如“引号”、《书名号》），中间的空白应当_压缩_。句号、逗号、顿号不能出现在行首；左括号、左引号不能出现在行尾。省略号……和破折号——都占两个字宽，不可以从中间断开！真的吗？是的。

汉字与Latin字母、阿拉伯数字（如2025年3月14日）之间留出四分之一字宽。行内公式$a^2+b^2=c^2$和代码`print("你好")`也是如此#footnote[参见“中文排版需求”第3.2节。]。源文件中的
换行不应当变成多余的空格，#underline[专名号]画在字的下方，#ruby("pīn yīn", "拼音")则写在上方。
+ 先确定版心的宽度，使之等于字号的整数倍；
+ 再调整标点，最后才拉开*字距*。

= 公式与图表
如@rules 所述，每行的剩余宽度由@rest 给出，结果见@widths。
$ Delta = W - sum_(i=1)^n w_i, quad "其中" w_i > 0 $ <rest>
#figure(table(columns: 3, [类别], [全角], [可压缩], [句号。], [1 em], [50%], [间隔号·], [1 em], [两侧各25%]), caption: [标点的宽度]) <widths>

#text(region: "TW")[臺灣的標點置中，例如「這樣」，以及『那樣』。行尾的句號、逗號不必擠壓；問號？驚嘆號！皆佔一格。]

#text(lang: "ja")[日本語の組版では、「かぎ括弧」や（丸括弧）の前後を詰め、小さい「っ」や長音「ー」を行頭に置かないようにします。]

#text(lang: "ko")[한국어는 낱말 사이를 띄어 쓰며, 줄은 음절 사이에서도 바뀔 수 있습니다.]
// shows: 壹万贰仟零伍拾元整
// shows: 目录
