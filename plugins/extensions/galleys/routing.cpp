#include "routing.h"

#include <quoin/library/model.h>
#include <quoin/services/collation.h>

namespace quoin::plugins {
namespace {

/// Pieces without a key come first, then those with numbers, then those with text. Text that sorts
/// alike but differs is kept apart by its bytes.
using Rank = std::variant<std::monostate, double, std::pair<std::string, std::string>>;

Rank rank_of(const Content& sent, const Content& receiver, const Library& library) {
  const std::optional<send::Key> key = sent.get(send::key);
  if (!key) {
    return {};
  }
  if (const Str* text = std::get_if<Str>(&*key)) {
    return std::pair(library.service<Collation>().sort_key(*text, receiver.get(receive::locale)),
                     text->string());
  }
  const double number = cast<double>(to_value(*key));
  return std::isnan(number) ? std::numeric_limits<double>::infinity() : number;
}

Content join(std::span<const Content> sent, const Content& receiver, const Library& library) {
  std::multimap<Rank, Content> sorted;
  for (const Content& piece : sent) {
    Rank rank = rank_of(piece, receiver, library);
    if (std::holds_alternative<std::monostate>(rank) || !sorted.contains(rank)) {
      sorted.emplace(std::move(rank), piece.get(send::body));
    }
  }
  std::vector<Content> parts;
  for (const auto& [rank, body] : sorted) {
    if (!parts.empty()) {
      parts.push_back(receiver.get(receive::separator));
    }
    parts.push_back(body);
  }
  return Content::sequence(parts);
}

} // namespace

Receivers route(Engine& engine, const Str& name) {
  static constexpr Id computation("galley routes");
  return engine.memoize<Receivers>(hash_all(computation, name), [&] {
    std::vector<Content> receivers;
    // By the index of their receiver. Those that have none report that themselves.
    std::map<std::size_t, std::vector<Content>> sent;
    // An outline repeats what stands in headings and captions.
    HashMap<bool> is_copy;
    for (const Value& found :
         engine.query(named(send::element, name).within(Selector(outline::element)))) {
      is_copy[found.as<Content>().location()->hash()] = true;
    }
    for (const Value& found : engine.query(
             Selector::any_of({named(send::element, name), named(receive::element, name)}))) {
      const auto element = found.as<Content>();
      if (is_copy.find(element.location()->hash()) != nullptr) {
        continue;
      }
      if (element.is(receive::element)) {
        receivers.push_back(element);
      } else if (const Smart<send::Way> way = element.get(send::to); !way) {
        sent[0].push_back(element);
      } else if (*way == send::Way::Following) {
        sent[receivers.size()].push_back(element);
      } else if (!receivers.empty()) {
        sent[receivers.size() - 1].push_back(element);
      }
    }

    std::vector<Receiver> routed;
    routed.reserve(receivers.size());
    for (const Content& receiver : receivers) {
      routed.push_back({*receiver.location(), !receiver.get(receive::height).is_auto(),
                        join(sent[routed.size()], receiver, engine.library())});
    }
    return make_ref<Shared<std::vector<Receiver>>>(std::move(routed));
  });
}

} // namespace quoin::plugins
