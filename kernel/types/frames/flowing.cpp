#include <filesystem>
#include <quoin/flowing.h>
#include <quoin/unicode.h>

namespace quoin::flowing {

std::string_view Math::attribute(std::string_view name) const {
  const auto found = std::ranges::find(attributes, name, &decltype(attributes)::value_type::first);
  return found != attributes.end() ? std::string_view(found->second) : "";
}

std::string Math::upright_text() const {
  constexpr std::u32string_view latin = U"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  constexpr std::u32string_view greek =
      U"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ";
  std::string plain;
  for (const char32_t point : to_code_points(text)) {
    append_utf8(plain, point - U'𝐴' < latin.size()   ? latin[point - U'𝐴']
                       : point - U'𝛢' < greek.size() ? greek[point - U'𝛢']
                       : point == U'ℎ'               ? U'h'
                                                     : point);
  }
  return plain;
}

std::string Math::to_xml() const {
  std::string xml =
      concat('<', tag, tag == "math" ? R"( xmlns="http://www.w3.org/1998/Math/MathML")" : "");
  for (const auto& [name, value] : attributes) {
    xml += concat(' ', name, "=\"", escape_xml(value), '"');
  }
  xml += concat('>', escape_xml(text));
  for (const Math& child : children) {
    xml += child.to_xml();
  }
  return concat(xml, "</", tag, '>');
}

void Exporter::write(Engine& engine, const Document& document,
                     std::span<const std::size_t> /*pages*/, Output& output) {
  write_tree(engine, engine.library().service<Reader>().tree_of(engine, document), output);
}

Document Exporter::layout_document(Engine& engine, const Content& content,
                                   const StyleChain& styles) {
  return engine.library().service<Reader>().read(engine, content, styles, has_pages());
}

std::string plain_text(std::span<const Run> runs) {
  std::string text;
  for (const Run& run : runs) {
    const bool is_gap = run.form == Run::Form::LineBreak || run.form == Run::Form::Tab;
    text += run.form == Run::Form::Text ? run.text : is_gap ? " " : "";
  }
  return text;
}

std::string escape_xml(std::string_view text) {
  std::string escaped;
  for (std::size_t offset = 0; offset < text.size();) {
    switch (const char32_t point = decode_next(text, offset)) {
    case '&': escaped += "&amp;"; break;
    case '<': escaped += "&lt;"; break;
    case '>': escaped += "&gt;"; break;
    case '"': escaped += "&quot;"; break;
    default:
      const bool is_allowed =
          (point >= ' ' || point == '\t' || point == '\n') && point != 0xFFFE && point != 0xFFFF;
      append_utf8(escaped, is_allowed ? point : U'\uFFFD');
    }
  }
  return escaped;
}

std::string escape_address(std::string_view address) {
  constexpr std::string_view digits = "0123456789ABCDEF";
  const auto is_digit = [&](std::size_t index) {
    return index < address.size() && std::isxdigit(static_cast<unsigned char>(address[index])) != 0;
  };
  std::string escaped;
  for (std::size_t index = 0; index < address.size(); ++index) {
    const auto byte = static_cast<unsigned char>(address[index]);
    const bool is_allowed =
        byte == '%' ? is_digit(index + 1) && is_digit(index + 2)
        : byte == '#'
            ? address.find('#') == index
            : byte > ' ' && byte < 0x7F &&
                  std::string_view("\"<>\\^`{|}").find(address[index]) == std::string::npos;
    escaped += is_allowed ? std::string(1, address[index])
                          : concat('%', digits[byte / 16], digits[byte % 16]);
  }
  return escaped;
}

std::optional<Bytes> file_from_setting(Engine& engine, std::string_view setting) {
  const Value path = engine.library().setting(setting);
  if (path.is_none()) {
    return std::nullopt;
  }
  const std::filesystem::path below =
      ("/" / std::filesystem::path(cast<Str>(path).view())).lexically_normal();
  try {
    return engine.load({cast<DataSource>(to_value(FilePath{std::nullopt, below}))}).data;
  } catch (Error& error) {
    throw std::move(error).hint(
        concat("`", setting, "` names it, by its path from the project's root"));
  }
}

void for_each_block(std::span<const Block> blocks, Callback<void(const Block&)> visit) {
  for (const Block& block : blocks) {
    visit(block);
    for_each_block(block.children, visit);
  }
}

} // namespace quoin::flowing
