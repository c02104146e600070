#include "elements.h"

#include <quoin/helpers/bundle_paths.h>
#include <quoin/helpers/web_text.h>
#include <quoin/support/bundles.h>

namespace quoin::plugins {
namespace {

Position read_position(const Dict& dict) {
  dict.expect_keys({"page", "x", "y"});
  return {static_cast<std::size_t>(cast<Positive>(dict.at("page"))),
          {cast<Length>(dict.at("x")).abs, cast<Length>(dict.at("y")).abs}};
}

Value check_destination(const Value& value) {
  constexpr std::size_t longest_address = 8000;
  const auto destination = cast<std::variant<Str, Dict, Location, Label>>(value);
  if (const Dict* dict = std::get_if<Dict>(&destination)) {
    read_position(*dict);
  }
  if (const Str* address = std::get_if<Str>(&destination);
      address != nullptr && (address->empty() || address->size() > longest_address)) {
    throw Error(address->empty() ? "a link's address must not be empty"
                                 : concat("a link's address must not be longer than ",
                                          longest_address, " bytes"));
  }
  return to_value(destination);
}

Content construct_link(Call& call, const Element& /*element*/) {
  const auto written = call.args.expect<Spanned<Value>>("destination");
  const Value destination = at(written.span, [&] { return check_destination(written.value); });
  Content result = Content(link::element, call.span(), 2).with(link::dest, destination);
  if (!destination.is(Kind::Str) || call.args.count_positional() > 0) {
    return std::move(result).with(link::body, call.args.expect<Content>("body"));
  }
  const std::string_view address = destination.as_text();
  const bool has_contact_scheme = address.starts_with("mailto:") || address.starts_with("tel:");
  return std::move(result).with(
      link::body,
      Content::text(has_contact_scheme ? address.substr(address.find(':') + 1) : address,
                    written.span));
}

Destination resolve_destination(Engine& engine, const Value& written) {
  switch (written.kind()) {
  case Kind::Str: return Str::of(written);
  case Kind::Label: return engine.query_label(cast<Label>(written)).location().value();
  case Kind::Dict: return read_position(written.as<Dict>());
  default: return cast<Location>(written);
  }
}

Content show_link(Engine& engine, const Content& element, const StyleChain& /*styles*/) {
  return element.get(link::body)
      .styled(link::current, {resolve_destination(engine, element.get(link::dest))});
}

Content show_direct_link(Engine& /*engine*/, const Content& element, const StyleChain& /*styles*/) {
  return element.get(direct_link::body).styled(link::current, {element.get(direct_link::target)});
}

/// For a link to a whole file of a bundle, which show rules can then read.
std::optional<std::string> file_address(Engine& engine, Location target, const StyleChain& styles) {
  const Array found = bundled_document_of(styles) ? engine.query(Selector(target)) : Array();
  const Content file = found.empty() ? Content() : found[0].as<Content>();
  return file.is(document::element) || file.is(asset::element)
             ? std::optional(relative_address(styles.get(bundled_path), file.get(document::path)))
             : std::nullopt;
}

Content show_link_in_html(Engine& engine, const Content& element, const StyleChain& styles) {
  const Destination destination = element.is(link::element)
                                      ? resolve_destination(engine, element.get(link::dest))
                                      : Destination(element.get(direct_link::target));
  Content anchor = html::of("a", {}, element.get(link::body));
  if (const Location* location = std::get_if<Location>(&destination)) {
    const std::optional<std::string> file = file_address(engine, *location, styles);
    file ? anchor.set(html::attributes, Dict::of({{"href", *file}}))
         : anchor.set(html::target, *location);
  } else if (const Str* address = std::get_if<Str>(&destination); address == nullptr) {
    engine.warn(element.span(), "HTML has no pages, so this link leads nowhere",
                {"link to a label instead"});
  } else if (is_script_address(*address)) {
    engine.warn(element.span(), "this link leads nowhere, since its address could run code",
                {"if that is wanted, write it with `html.a`"});
  } else {
    anchor.set(html::attributes, Dict::of({{"href", *address}}));
  }
  return anchor;
}

} // namespace

void declare_link(Registry& registry) {
  registry
      .element(link::element, "Makes content lead somewhere. Markup: an address that starts with "
                              "`http://` or `https://`.")
      .required(link::dest,
                "An address, a label, a location, or a dictionary with `page`, `x` and `y`.")
      .required(link::body, "What to show. It may be left out after an address.")
      .construct(construct_link)
      .locatable()
      .structural()
      .show(targets::paged, show_link)
      .show(targets::html, show_link_in_html);
  registry.unnamed_element(direct_link::element)
      .required(direct_link::body, "What to show.")
      .structural()
      .show(targets::paged, show_direct_link)
      .show(targets::html, show_link_in_html);
}

} // namespace quoin::plugins
