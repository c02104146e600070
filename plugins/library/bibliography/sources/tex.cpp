#include "sources/tex.h"

#include "sources/rich_text.h"
#include "sources/values.h"

#include <quoin/limits.h>
#include <quoin/operators.h>
#include <quoin/support/encoding.h>
#include <quoin/unicode.h>

namespace quoin::plugins {
namespace {

using csl::Run;

/// Looks a name up in a table of the form " name=value name=value ".
std::optional<std::string_view> look_up(std::string_view table, std::string_view name) {
  const std::size_t found = table.find(concat(' ', name, '='));
  if (found == std::string_view::npos) {
    return std::nullopt;
  }
  table.remove_prefix(found + name.size() + 2);
  return table.substr(0, table.find(' '));
}

constexpr std::string_view tex_accents =
    " `=\u0300 '=\u0301 ^=\u0302 ~=\u0303 ==\u0304 u=\u0306 .=\u0307 \"=\u0308 r=\u030A H=\u030B "
    "v=\u030C d=\u0323 c=\u0327 k=\u0328 b=\u0331 t=\u0361 ";

constexpr std::string_view tex_symbols =
    " aa=å AA=Å ae=æ AE=Æ dh=ð DH=Ð dj=đ DJ=Đ i=ı j=ȷ l=ł L=Ł ng=ŋ NG=Ŋ o=ø O=Ø oe=œ OE=Œ ss=ß "
    "SS=ẞ th=þ TH=Þ P=¶ S=§ dag=† ddag=‡ pounds=£ euro=€ copyright=© dots=… ldots=… slash=/ "
    "TeX=TeX LaTeX=LaTeX BibTeX=BibTeX textendash=– textemdash=— textellipsis=… textbackslash=\\ "
    "textasciitilde=~ textasciicircum=^ textunderscore=_ textbar=| textless=< textgreater=> "
    "textbraceleft={ textbraceright=} textdollar=$ textquotesingle=' textquotedbl=\" "
    "textquoteleft=‘ textquoteright=’ textquotedblleft=“ textquotedblright=” guillemotleft=« "
    "guillemotright=» glqq=„ grqq=“ textexclamdown=¡ textquestiondown=¿ textregistered=® "
    "texttrademark=™ textcopyright=© textdegree=° textmu=µ textpm=± texttimes=× textbullet=• "
    "textsection=§ textparagraph=¶ textperiodcentered=· textsterling=£ texteuro=€ textalpha=α "
    "textbeta=β textgamma=γ textdelta=δ textepsilon=ε textlambda=λ textpi=π textsigma=σ "
    "textOmega=Ω "
    "textminus=− textprime=′ textonehalf=½ textperthousand=‰ textordfeminine=ª textordmasculine=º "
    "textcent=¢ textyen=¥ textdagger=† textslash=/ textasteriskcentered=* textrightarrow=→ "
    "textquotedblbase=„ guilsinglleft=‹ guilsinglright=› quad=\u2003 "
    // Outside formulas, TeX refuses these, but exports have them.
    "alpha=α beta=β gamma=γ delta=δ epsilon=ϵ zeta=ζ eta=η theta=θ kappa=κ lambda=λ mu=μ nu=ν xi=ξ "
    "pi=π rho=ρ sigma=σ tau=τ phi=ϕ chi=χ psi=ψ omega=ω Gamma=Γ Delta=Δ Lambda=Λ Sigma=Σ Omega=Ω "
    "times=× pm=± sim=∼ approx=≈ deg=° degr=° arcmin=′ arcsec=″ sun=☉ "
    ",=\u2009 ;=\u2009 != -=\u00AD /= @= relax= protect= fi= xspace= ";

/// The journals that the Astrophysics Data System writes as commands. A tilde stands for a space.
constexpr std::string_view tex_journals =
    " aj=The~Astronomical~Journal apj=The~Astrophysical~Journal "
    "apjl=The~Astrophysical~Journal~Letters "
    "apjs=The~Astrophysical~Journal~Supplement~Series aap=Astronomy~&~Astrophysics "
    "aaps=Astronomy~&~Astrophysics~Supplement~Series aapr=The~Astronomy~and~Astrophysics~Review "
    "araa=Annual~Review~of~Astronomy~and~Astrophysics apss=Astrophysics~and~Space~Science "
    "mnras=Monthly~Notices~of~the~Royal~Astronomical~Society "
    "pasp=Publications~of~the~Astronomical~Society~of~the~Pacific "
    "pasj=Publications~of~the~Astronomical~Society~of~Japan "
    "pasa=Publications~of~the~Astronomical~Society~of~Australia "
    "jcap=Journal~of~Cosmology~and~Astroparticle~Physics nat=Nature icarus=Icarus "
    "solphys=Solar~Physics "
    "ssr=Space~Science~Reviews physrep=Physics~Reports pra=Physical~Review~A prb=Physical~Review~B "
    "prc=Physical~Review~C prd=Physical~Review~D pre=Physical~Review~E prl=Physical~Review~Letters "
    "grl=Geophysical~Research~Letters jgr=Journal~of~Geophysical~Research "
    "jcp=The~Journal~of~Chemical~Physics "
    "procspie=Proceedings~of~SPIE ";

/// Commands that set their argument, or the rest of their group, in another format: italic, bold,
/// small capitals, underlined, raised, lowered, quoted or the same.
constexpr std::string_view tex_fonts =
    " emph=i textit=i textsl=i mkbibemph=i mkbibitalic=i textbf=b mkbibbold=b textsc=c underline=u "
    "textsuperscript=^ textsubscript=_ enquote=q mkbibquote=q textrm=s textsf=s texttt=s textup=s "
    "textnormal=s text=s mbox=s hbox=s NoCaseChange=s nolinkurl=s mathrm=s textmd=s ";
constexpr std::string_view tex_switches =
    " em=i it=i itshape=i sl=i bf=b bfseries=b sc=c scshape=c rm=s sf=s tt=s ";

bool is_tex_letter(char character) {
  return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
}

/// Where the brace that closes the one at `open` is; the end if there is none.
std::size_t closing_brace(std::string_view source, std::size_t open) {
  for (std::size_t depth = 0; open < source.size(); ++open) {
    depth += source[open] == '{' ? 1 : 0;
    if (source[open] == '}' && --depth == 0) {
      return open;
    }
    open += source[open] == '\\' ? 1 : 0;
  }
  return source.size();
}

/// Takes the name of a command, whose backslash is already taken.
std::string_view take_command_name(std::string_view& rest) {
  auto length =
      static_cast<std::size_t>(std::ranges::find_if_not(rest, is_tex_letter) - rest.begin());
  if (length == 0 && !rest.empty()) {
    decode_next(rest, length);
  }
  return std::exchange(rest, rest.substr(length)).substr(0, length);
}

bool is_conditional(std::string_view command) {
  return command.starts_with("if") && command != "iff" && command != "ifthenelse";
}

/// The length up to the end of the `\fi` that closes a conditional, whose `\if…` is already taken.
/// `npos` if there is none.
std::size_t conditional_length(std::string_view source) {
  std::size_t depth = 1;
  for (std::string_view rest = source; rest.find('\\') != std::string_view::npos;) {
    rest.remove_prefix(rest.find('\\') + 1);
    const std::string_view name = take_command_name(rest);
    depth += is_conditional(name) ? 1 : 0;
    if (name == "fi" && --depth == 0) {
      return source.size() - rest.size();
    }
  }
  return std::string_view::npos;
}

/// Takes a group, without its braces, or else one command or character.
std::string_view take_argument(std::string_view& rest) {
  rest.remove_prefix(std::min(rest.find_first_not_of(' '), rest.size()));
  const std::string_view whole = rest;
  if (rest.starts_with('{')) {
    const std::size_t end = closing_brace(rest, 0);
    rest.remove_prefix(std::min(end + 1, rest.size()));
    return whole.substr(1, end - 1);
  }
  if (rest.starts_with('\\')) {
    rest.remove_prefix(1);
    const std::string_view name = take_command_name(rest);
    rest.remove_prefix(!name.empty() && is_tex_letter(name.front()) && rest.starts_with(' ') ? 1
                                                                                             : 0);
  } else if (!rest.empty()) {
    rest.remove_prefix(next_cluster(rest, 0));
  }
  return whole.substr(0, whole.size() - rest.size());
}

class TexReader {
public:
  csl::Text run(std::string_view source) && {
    read(source, {});
    return std::move(runs_);
  }

private:
  void add(std::string_view text, const Run& look) {
    if (text.empty()) {
      return;
    }
    if (runs_.empty() || runs_.back().kind != look.kind || runs_.back().format != look.format ||
        runs_.back().address != look.address || look.kind == Run::Kind::Math) {
      runs_.push_back(look);
    }
    runs_.back().text += text;
  }

  /// `look` is an empty run of the kind and format that text gets here.
  void read(std::string_view rest, Run look) {
    if (depth_ >= limits::data_depth) {
      add(rest, look);
      return;
    }
    ++depth_;
    while (!rest.empty()) {
      const std::size_t plain = std::min(rest.find_first_of("\\{}$~-`'"), rest.size());
      add(rest.substr(0, plain), look);
      rest.remove_prefix(plain);
      if (rest.starts_with('\\')) {
        rest.remove_prefix(1);
        read_command(rest, look);
      } else if (rest.starts_with('{')) {
        // Braces around a command only hold a special character together.
        const std::string_view group = take_argument(rest);
        read(group, {group.starts_with('\\') ? look.kind : Run::Kind::Kept, {}, look.format});
      } else if (const auto end = rest.starts_with('$') ? find_formula_end(rest) : std::nullopt) {
        add_formula(rest.substr(1, *end - 1), look);
        rest.remove_prefix(*end + 1);
      } else if (!rest.empty()) {
        read_ligature(rest, look);
      }
    }
    --depth_;
  }

  void add_formula(std::string_view source, const Run& look) {
    // Zotero writes the brackets of its tags so.
    add(source, {source == "<" || source == ">" ? look.kind : Run::Kind::Math, {}, look.format});
  }

  /// False if `name` starts no formula or condition.
  bool read_mode_command(std::string_view name, std::string_view& rest, const Run& look) {
    const auto take_until = [&](std::string_view end) {
      const std::size_t found = std::min(rest.find(end), rest.size());
      return std::exchange(rest, rest.substr(std::min(found + end.size(), rest.size())))
          .substr(0, found);
    };
    if (name == "(" && rest.find("\\)") != std::string_view::npos) {
      add_formula(take_until("\\)"), look);
    } else if (name == "ensuremath") {
      add_formula(take_argument(rest), look);
    } else if (name == "ifmmode") {
      take_until(rest.find("\\else") < rest.find("\\fi") ? "\\else" : "\\fi");
      rest.remove_prefix(rest.starts_with(' ') ? 1 : 0);
    } else if (name == "ion") {
      add(plain_argument(rest) + "\u2009", look);
      add(plain_argument(rest), look);
    } else {
      return false;
    }
    return true;
  }

  void read_ligature(std::string_view& rest, const Run& look) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 6> ligatures{
        {{"---", "—"}, {"--", "–"}, {"``", "“"}, {"''", "”"}, {"`", "‘"}, {"~", "\u00A0"}}};
    const auto* found = std::ranges::find_if(
        ligatures, [&](const auto& ligature) { return rest.starts_with(ligature.first); });
    add(found != ligatures.end() ? found->second : rest.substr(0, 1), look);
    rest.remove_prefix(found != ligatures.end() ? found->first.size() : 1);
  }

  static void change_font(Run& look, char change) {
    csl::Format& format = look.format;
    format.italic ^= change == 'i';
    format.small_caps |= change == 'c';
    format.underlined |= change == 'u';
    format.weight = change == 'b' ? csl::Weight::Bold : format.weight;
    format.shift = change == '^'   ? csl::Shift::Superscript
                   : change == '_' ? csl::Shift::Subscript
                                   : format.shift;
  }

  void add_accented(const std::string& base, std::string_view mark, std::string_view name,
                    const Run& look) {
    if (base.empty()) {
      add(name, look);
      return;
    }
    // The accent takes the place of the dot.
    const std::size_t length = next_cluster(base, 0);
    const std::string letter = base.starts_with("ı")   ? "i"
                               : base.starts_with("ȷ") ? "j"
                                                       : base.substr(0, length);
    add(compose_accents(concat(letter, mark, base.substr(length))), look);
  }

  void read_command(std::string_view& rest, Run& look) {
    const std::string_view name = take_command_name(rest);
    const bool is_word = !name.empty() && is_tex_letter(name.front());
    const auto skip_space = [&] { rest.remove_prefix(is_word && rest.starts_with(' ') ? 1 : 0); };
    if (read_mode_command(name, rest, look)) {
      return;
    }
    Run inner = look;
    if (const auto mark = look_up(tex_accents, name)) {
      add_accented(plain_argument(rest), *mark, name, look);
    } else if (const auto symbol = look_up(tex_symbols, name)) {
      add(*symbol, look);
      skip_space();
    } else if (const auto font = look_up(tex_fonts, name)) {
      change_font(inner, font->front());
      add(*font == "q" ? "“" : "", look);
      read(take_argument(rest), inner);
      add(*font == "q" ? "”" : "", look);
    } else if (const auto change = look_up(tex_switches, name)) {
      change_font(look, change->front());
      skip_space();
    } else if (name == "url" || name == "href") {
      inner.kind = Run::Kind::Kept;
      inner.address = read_verbatim(take_argument(rest));
      add(name == "url" ? inner.address : plain_argument(rest), inner);
    } else if (name == "noopsort" || name == "hspace" || name == "phantom") {
      take_argument(rest);
    } else if (const auto journal = look_up(tex_journals, name)) {
      std::string title(*journal);
      std::ranges::replace(title, '~', ' ');
      add(title, look);
    } else if (is_word) {
      const std::size_t end =
          rest.starts_with('{') ? std::min(closing_brace(rest, 0) + 1, rest.size()) : 0;
      add(concat('\\', name, std::exchange(rest, rest.substr(end)).substr(0, end)), look);
    } else {
      add(name == "\\" ? " " : name, look);
    }
  }

  std::string plain_argument(std::string_view& rest) const {
    TexReader inner;
    inner.depth_ = depth_;
    return csl::plain_text(std::move(inner).run(take_argument(rest)));
  }

  csl::Text runs_;
  int depth_ = 0;
};

/// A group is spelled as its content, since braces only group. Brackets appear where Typst needs
/// them to hold a script or an argument together, and Typst does not print those.
class TexFormula {
public:
  std::string translate(std::string_view rest) {
    if (depth_ >= limits::data_depth) {
      return "";
    }
    ++depth_;
    std::string math;
    while (!rest.empty()) {
      const char first = rest.front();
      if (first == '{') {
        const std::string group = translate(take_argument(rest));
        math += concat(' ', trimmed(group).empty() ? "zws" : group, ' ');
        continue;
      }
      rest.remove_prefix(1);
      if (first == '\\') {
        math += concat(' ', command(rest), ' ');
      } else if (first == '^' || first == '_') {
        math =
            concat(trimmed(math).empty() ? "zws" : trimmed(math), first, '(', argument(rest), ") ");
      } else if (first == '~') {
        math += " space.nobreak ";
      } else if (first != '}') {
        // Letters stand for themselves, and nothing here is code.
        const bool is_special = std::string_view("#/,;\"&$").find(first) != std::string_view::npos;
        math += concat(is_special ? "\\" : "", first, is_tex_letter(first) ? " " : "");
      }
    }
    --depth_;
    return math;
  }

private:
  static constexpr std::string_view renamed =
      " cdot=dot cdots=dots.c ldots=dots infty=oo to=-> rightarrow=-> leftarrow=<- le=<= leq=<= "
      "ge=>= geq=>= ne=!= neq=!= pm=plus.minus mp=minus.plus sim=tilde.op simeq=tilde.eq "
      "circ=compose int=integral prod=product varepsilon=epsilon epsilon=epsilon.alt varphi=phi "
      "phi=phi.alt odot=dot.o otimes=times.o oplus=plus.o cap=inter cup=union hbar=planck "
      "propto=prop ll=<< gg=>> lesssim=lt.tilde gtrsim=gt.tilde leftrightarrow=<-> Rightarrow==> "
      "langle=⟨ rangle=⟩ setminus=without subseteq=subset.eq wedge=and vee=or neg=not mid=divides "
      "vartheta=theta.alt varrho=rho.alt sun=dot.o textendash=\"–\" textemdash=\"—\" lt=< gt=> "
      "left= right= big= Big= bigl= bigr= displaystyle= textstyle= scriptstyle= relax= "
      ",=thin :=med ;=thick != ";
  static constexpr std::string_view unary =
      " mathrm=upright mathbf=bold boldsymbol=bold bm=bold mathit=italic mathcal=cal mathscr=scr "
      "mathbb=bb "
      "mathfrak=frak mathsf=sans mathtt=mono operatorname=upright bar=macron vec=arrow hat=hat "
      "widehat=hat "
      "tilde=tilde widetilde=tilde check=caron breve=breve acute=acute grave=grave dot=dot "
      "ddot=dot.double "
      "overline=overline underline=underline sqrt=sqrt ";
  static constexpr std::string_view switches =
      " rm=upright bf=bold it=italic cal=cal sf=sans tt=mono ";

  std::string argument(std::string_view& rest) {
    rest.remove_prefix(std::min(rest.find_first_not_of(' '), rest.size()));
    if (rest.starts_with('\\') && depth_ < limits::data_depth) {
      rest.remove_prefix(1);
      ++depth_;
      std::string math = command(rest);
      --depth_;
      return math;
    }
    const std::string math = translate(take_argument(rest));
    return trimmed(math).empty() ? "zws" : math;
  }

  std::string command(std::string_view& rest) {
    const std::string_view name = take_command_name(rest);
    if (name == "text" || name == "textrm" || name == "mbox" || name == "hbox" ||
        name == "textit") {
      return repr_text(read_verbatim(take_argument(rest)));
    }
    if (name == "ensuremath") {
      return argument(rest);
    }
    if (name == "phantom" || name == "hspace") {
      take_argument(rest);
      return "thin";
    }
    if (name == "frac" || name == "tfrac" || name == "dfrac" || name == "binom") {
      const std::string upper = argument(rest);
      return concat(name == "binom" ? name : "frac", '(', upper, ',', argument(rest), ')');
    }
    if (const auto function = look_up(unary, name)) {
      return concat(*function, '(', argument(rest), ')');
    }
    if (const auto function = look_up(switches, name)) {
      return concat(*function, "(zws ", translate(std::exchange(rest, {})), ')');
    }
    const bool is_word = !name.empty() && is_tex_letter(name.front());
    return name == " " ? "space"
                       : concat(is_word || look_up(renamed, name) ? "" : "\\",
                                look_up(renamed, name).value_or(name));
  }

  int depth_ = 0;
};

} // namespace

csl::Text read_tex(std::string_view source) { return TexReader().run(source); }

std::string read_verbatim(std::string_view source) {
  if (source.starts_with("\\url{")) {
    source.remove_prefix(4);
  }
  std::string text;
  for (std::size_t index = 0; index < source.size(); ++index) {
    if (source[index] == '\\' && index + 1 < source.size() && !is_tex_letter(source[index + 1])) {
      text += source[++index];
    } else if (source[index] != '{' && source[index] != '}') {
      text += source[index];
    }
  }
  return text;
}

std::vector<std::string_view> split_outside_braces(std::string_view source,
                                                   std::string_view separator) {
  std::vector<std::string_view> pieces;
  std::size_t start = 0;
  bool closes_conditionals = true;
  for (std::size_t index = 0; index < source.size(); ++index) {
    if (source[index] == '{') {
      index = closing_brace(source, index);
    } else if (source[index] == '\\') {
      // A space may part an accent from its letter, as in `\c c`.
      std::string_view rest = source.substr(index + 1);
      const std::string_view name = take_command_name(rest);
      index += name.size() + (rest.starts_with(' ') && look_up(tex_accents, name) ? 1 : 0);
      if (closes_conditionals && is_conditional(name)) {
        const std::size_t length = conditional_length(rest);
        closes_conditionals = length != std::string_view::npos;
        index += closes_conditionals ? length : 0;
      }
    } else if (ascii_lowercase(source.substr(index, separator.size())) == separator) {
      pieces.push_back(trimmed(source.substr(start, index - start)));
      start = index + separator.size();
      index = start - 1;
    }
  }
  pieces.push_back(trimmed(source.substr(start)));
  return pieces;
}

std::string typst_math(std::string_view tex) { return TexFormula().translate(tex); }

} // namespace quoin::plugins
