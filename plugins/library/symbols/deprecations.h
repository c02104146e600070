#pragma once

#include <string_view>

namespace quoin::plugins {

struct Deprecation {
  /// A symbol of `sym`, or one of its variants.
  std::string_view name;
  const char* warning;
};

inline constexpr Deprecation deprecated_symbols[] = {
    {"Kai", "`Kai` is deprecated; write `\\u{3CF}` instead"},
    {"alef", "`alef` is deprecated; write `aleph` instead"},
    {"angle.l", "`angle.l` is deprecated; write `chevron.l` instead"},
    {"angle.l.curly", "`angle.l` is deprecated; write `chevron.l` instead"},
    {"angle.l.dot", "`angle.l` is deprecated; write `chevron.l` instead"},
    {"angle.l.double", "`angle.l` is deprecated; write `chevron.l` instead"},
    {"angle.r", "`angle.r` is deprecated; write `chevron.r` instead"},
    {"angle.r.curly", "`angle.r` is deprecated; write `chevron.r` instead"},
    {"angle.r.dot", "`angle.r` is deprecated; write `chevron.r` instead"},
    {"angle.r.double", "`angle.r` is deprecated; write `chevron.r` instead"},
    {"angle.oblique", "`angle.oblique` is deprecated; write `angle.obtuse` instead"},
    {"angle.right.sq", "`angle.right.sq` is deprecated; write `angle.right.square` instead"},
    {"angle.spheric.top", "`angle.spheric.top` is deprecated; write `angle.spheric.t` instead"},
    {"ast.small", "`ast.small` is deprecated; write `\\u{FE61}` instead"},
    {"ast.circle", "`ast.circle` is deprecated; write `convolve.o` instead"},
    {"backslash.circle", "`backslash.circle` is deprecated; write `backslash.o` instead"},
    {"bar.v.circle", "`bar.circle` is deprecated; write `bar.o` instead"},
    {"bet", "`bet` is deprecated; write `beth` instead"},
    {"brace.l.double", "`brace.double` is deprecated; write `brace.stroked` instead"},
    {"brace.r.double", "`brace.double` is deprecated; write `brace.stroked` instead"},
    {"bracket.l.double", "`bracket.double` is deprecated; write `bracket.stroked` instead"},
    {"bracket.r.double", "`bracket.double` is deprecated; write `bracket.stroked` instead"},
    {"circle.nested", "`circle.nested` is deprecated; write `compose.o` instead"},
    {"dalet", "`dalet` is deprecated; write `daleth` instead"},
    {"dash.circle", "`dash.circle` is deprecated; write `dash.o` instead"},
    {"diff", "`diff` is deprecated; write `partial` instead"},
    {"div.circle", "`div.circle` is deprecated; write `div.o` instead"},
    {"dot.circle", "`dot.circle` is deprecated; write `dot.o` instead"},
    {"dot.circle.big", "`dot.circle` is deprecated; write `dot.o` instead"},
    {"eq.circle", "`eq.circle` is deprecated; write `eq.o` instead"},
    {"eq.small", "`eq.small` is deprecated; write `\\u{FE66}` instead"},
    {"franc", "`franc` is deprecated; write `\\u{20A3}` instead"},
    {"gimmel", "`gimmel` is deprecated; write `gimel` instead"},
    {"gt.circle", "`gt.circle` is deprecated; write `gt.o` instead"},
    {"gt.small", "`gt.small` is deprecated; write `\\u{FE65}` instead"},
    {"integral.sect", "`integral.sect` is deprecated; write `integral.inter` instead"},
    {"kai", "`kai` is deprecated; write `\\u{3D7}` instead"},
    {"lt.circle", "`lt.circle` is deprecated; write `lt.o` instead"},
    {"lt.small", "`lt.small` is deprecated; write `\\u{FE64}` instead"},
    {"minus.circle", "`minus.circle` is deprecated; write `minus.o` instead"},
    {"parallel.circle", "`parallel.circle` is deprecated; write `parallel.o` instead"},
    {"paren.l.double", "`paren.double` is deprecated; write `paren.stroked` instead"},
    {"paren.r.double", "`paren.double` is deprecated; write `paren.stroked` instead"},
    {"perp.circle", "`perp.circle` is deprecated; write `perp.o` instead"},
    {"planck.reduce", "`planck.reduce` is deprecated; write `planck` instead"},
    {"plus.circle", "`plus.circle` is deprecated; write `plus.o` instead"},
    {"plus.circle.arrow", "`plus.circle` is deprecated; write `plus.o` instead"},
    {"plus.circle.big", "`plus.circle` is deprecated; write `plus.o` instead"},
    {"plus.small", "`plus.small` is deprecated; write `\\u{FE62}` instead"},
    {"quote.angle.l.double", "`quote.angle` is deprecated; write `quote.chevron` instead"},
    {"quote.angle.l.single", "`quote.angle` is deprecated; write `quote.chevron` instead"},
    {"quote.angle.r.double", "`quote.angle` is deprecated; write `quote.chevron` instead"},
    {"quote.angle.r.single", "`quote.angle` is deprecated; write `quote.chevron` instead"},
    {"sect", "`sect` is deprecated; write `inter` instead"},
    {"shell.l.double", "`shell.double` is deprecated; write `shell.stroked` instead"},
    {"shell.r.double", "`shell.double` is deprecated; write `shell.stroked` instead"},
    {"shin", "`shin` is deprecated; write `\\u{5E9}` instead"},
    {"times.circle", "`times.circle` is deprecated; write `times.o` instead"},
    {"times.circle.big", "`times.circle` is deprecated; write `times.o` instead"},
};

inline constexpr Deprecation deprecated_since_0_15[] = {
    {"gt.tri", "`gt.tri` is deprecated; write `gt.closed` instead"},
    {"gt.tri.eq", "`gt.tri` is deprecated; write `gt.closed` instead"},
    {"gt.tri.eq.not", "`gt.tri` is deprecated; write `gt.closed` instead"},
    {"gt.tri.not", "`gt.tri` is deprecated; write `gt.closed` instead"},
    {"lt.tri", "`lt.tri` is deprecated; write `lt.closed` instead"},
    {"lt.tri.eq", "`lt.tri` is deprecated; write `lt.closed` instead"},
    {"lt.tri.eq.not", "`lt.tri` is deprecated; write `lt.closed` instead"},
    {"lt.tri.not", "`lt.tri` is deprecated; write `lt.closed` instead"},
    {"join", "`join` is deprecated; write `bowtie.big` instead"},
    {"tack.r.double", "`tack.r.double` is deprecated; write `tack.rr` instead"},
    {"tack.r.double.not", "`tack.r.double` is deprecated; write `tack.rr` instead"},
    {"tack.l.double", "`tack.l.double` is deprecated; write `tack.ll` instead"},
    {"tack.t.double", "`tack.t.double` is deprecated; write `tack.tt` instead"},
    {"tack.b.double", "`tack.b.double` is deprecated; write `tack.bb` instead"},
};

} // namespace quoin::plugins
