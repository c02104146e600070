#include "elements/declarations.h"
#include "elements/fields.h"

namespace quoin::plugins {
namespace {

std::optional<char32_t> read_delimiter(const Value& value) {
  const auto text = cast<std::optional<Str>>(value);
  if (!text) {
    return std::nullopt;
  }
  const std::optional<char32_t> character = only_char(*text);
  const MathClass kind =
      character ? math_class(*character).value_or(MathClass::Normal) : MathClass::Normal;
  if (kind != MathClass::Opening && kind != MathClass::Closing && kind != MathClass::Fence) {
    throw Error(
        concat("expected one bracket, brace or bar as a delimiter, found ", repr_text(*text)));
  }
  return character;
}

/// Unicode puts the two sides of a pair next to each other, except for these two in ASCII.
char32_t mirror_image(char32_t delimiter) {
  const char32_t distance =
      std::u32string_view(U"[]{}").find(delimiter) != std::u32string_view::npos ? 2 : 1;
  const std::optional<MathClass> kind = math_class(delimiter);
  return kind == MathClass::Opening   ? delimiter + distance
         : kind == MathClass::Closing ? delimiter - distance
                                      : delimiter;
}

void parse_cell_alignment(Call& call, FieldWriter& fields) {
  if (const auto align = call.args.named<Spanned<Alignment>>("align")) {
    if (align->value.has_y()) {
      throw Error(align->span, "expected a horizontal alignment, found a vertical one");
    }
    fields.set(math_fields::cell_align, align->value);
  }
}

void parse_matrix(Call& call, FieldWriter& fields) {
  parse_cell_alignment(call, fields);
  const Given<Rel> gap = call.args.named<Rel>("gap");
  fields.set_if_given(math_fields::row_gap, gap);
  fields.set_if_given(math_fields::column_gap, gap);
}

/// The arguments are rows if any is an array, and else the cells of one row.
Array read_rows(const std::vector<Spanned<Value>>& arguments, const Library& library) {
  const bool has_rows = std::ranges::any_of(
      arguments, [](const Spanned<Value>& argument) { return argument.value.is(Kind::Array); });
  std::vector<Array> rows(has_rows ? 0 : 1);
  std::size_t width = 0;
  for (const Spanned<Value>& argument : arguments) {
    const Array cells = has_rows ? at(argument.span, [&] { return cast<Array>(argument.value); })
                                 : Array::of({argument.value});
    Array& row = has_rows ? rows.emplace_back() : rows.back();
    for (const Value& cell : cells) {
      row.push(Content::display(cell, library));
    }
    width = std::max(width, row.size());
  }
  Array result;
  for (Array& row : rows) {
    while (row.size() < width) {
      row.push(Content());
    }
    result.push(std::move(row));
  }
  return result;
}

Content construct_matrix(Call& call, const Element& element) {
  Content matrix(math_fields::mat, call.span());
  for (const Style& style : element.parse_styles(call)) {
    matrix.set_stored(style.field, style.value);
  }
  return std::move(matrix).with(math_fields::rows,
                                read_rows(call.args.all<Spanned<Value>>(), call.engine.library()));
}

} // namespace

Delimiters Delimiters::from_value(const Value& value) {
  if (!value.is(Kind::Array)) {
    const std::optional<char32_t> open = read_delimiter(value);
    return {open, open ? std::optional(mirror_image(*open)) : std::nullopt};
  }
  const Array pair = value.as<Array>();
  if (pair.size() != 2) {
    throw Error(
        concat("expected two delimiters, an opening and a closing one, found ", pair.size()));
  }
  return {read_delimiter(pair[0]), read_delimiter(pair[1])};
}

Value Delimiters::to_value() const {
  return Array::of(
      {open ? Value(to_utf8(*open)) : Value(), close ? Value(to_utf8(*close)) : Value()});
}

Augmentation Augmentation::from_value(const Value& value) {
  using Offsets = OneOrMany<std::int64_t>;
  if (value.is(Kind::Int)) {
    return {.vertical = {value.as_int()}};
  }
  const Dict dict = value.as<Dict>();
  dict.expect_keys({"hline", "vline", "stroke"});
  return {cast_key<Offsets>(dict, "hline").value_or(Offsets()),
          cast_key<Offsets>(dict, "vline").value_or(Offsets()),
          cast_key<Smart<Stroke>>(dict, "stroke").value_or(Auto())};
}

Value Augmentation::to_value() const {
  if (!stroke && horizontal.empty() && vertical.size() == 1) {
    return vertical.front();
  }
  return Dict::of({{"hline", quoin::to_value(horizontal)},
                   {"vline", quoin::to_value(vertical)},
                   {"stroke", quoin::to_value(stroke)}});
}

void declare_matrices(Registry& registry) {
  constexpr const char* about_delimiters = "The delimiters: both, the opening one, or `none`.";
  registry.element(math_fields::vec, "A column vector.")
      .settable(math_fields::delim, {'(', ')'}, about_delimiters)
      .settable(math_fields::cell_align, {HAlign::Center}, "How the entries line up.")
      .settable(math_fields::gap, Em(0.2), "The space between entries.")
      .variadic<Content>(math_fields::children, "The entries.")
      .parse(parse_cell_alignment)
      .mathematical();
  registry.element(math_fields::mat, "A matrix. Commas part its cells, and semicolons its rows.")
      .settable(math_fields::delim, {'(', ')'}, about_delimiters)
      .settable(math_fields::cell_align, {HAlign::Center}, "How the cells of a column line up.")
      .settable(math_fields::augment, std::nullopt,
                "The column after which a line is drawn, or a dictionary of `hline`, `vline` and "
                "`stroke`.")
      .folding(math_fields::augment)
      .shorthand<Rel>("gap", "Both gaps at once.")
      .settable(math_fields::row_gap, Em(0.2), "The space between rows.")
      .settable(math_fields::column_gap, Em(0.5), "The space between columns.")
      .variadic<Array>(math_fields::rows, "The rows, each an array of cells.")
      .parse(parse_matrix)
      .construct(construct_matrix)
      .mathematical();
  registry.element(math_fields::cases, "Alternatives, one under the other behind a brace.")
      .settable(math_fields::delim, {'{', '}'}, about_delimiters)
      .settable(math_fields::reverse, false, "Whether the delimiter is on the right.")
      .settable(math_fields::gap, Em(0.2), "The space between alternatives.")
      .variadic<Content>(math_fields::children, "The alternatives.")
      .mathematical();
}

} // namespace quoin::plugins
