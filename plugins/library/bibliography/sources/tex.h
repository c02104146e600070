#pragma once

#include "csl/item.h"

/// The TeX in which BibLaTeX's fields are written.
namespace quoin::plugins {

/// Turns accents, symbols, ligatures and font commands into text. Braces keep the letter case, and
/// a command that is not known stays as it is written.
csl::Text read_tex(std::string_view source);
/// For an address or identifier, where a backslash only escapes.
std::string read_verbatim(std::string_view source);
/// The trimmed pieces between the separators that no braces enclose.
std::vector<std::string_view> split_outside_braces(std::string_view source,
                                                   std::string_view separator);
/// "Knuth, Donald E. and Ludwig van Beethoven and {The Unicode Consortium} and others".
csl::People read_tex_names(std::string_view source, bool keeps_particles);
/// Whether one of the names has more parts than a person's can, as in "Dahl, A., Berg, C.".
bool lists_names_with_commas(std::string_view source);
/// The usual TeX of a title's formula, such as `\alpha_{ij}`, in Typst's notation.
std::string typst_math(std::string_view tex);

} // namespace quoin::plugins
