// ISO 32000, 8.11. Hidden content still changes the graphics state, so only what paints is removed.

#include "pdf_layers.h"

#include <quoin/error.h>
#include <quoin/limits.h>

#include <set>

namespace quoin::plugins {
namespace {

/// The states that a file's layers have when it is opened.
class Layers {
public:
  explicit Layers(const QPDFObjectHandle& properties) {
    const QPDFObjectHandle configuration = entry_of(properties, "/D");
    is_on_by_default_ = !entry_of(configuration, "/BaseState").isNameAndEquals("/OFF");
    for (QPDFObjectHandle& layer :
         members_of(entry_of(configuration, is_on_by_default_ ? "/OFF" : "/ON"))) {
      exceptions_.insert(layer.getObjGen());
    }
  }

  /// `condition` is a layer, a membership dictionary, a visibility expression, or null.
  bool shows(QPDFObjectHandle condition, int depth = 0) {
    constexpr int most_steps = 1 << 16;
    steps_ = depth == 0 ? 0 : steps_ + 1;
    if (depth > limits::data_depth || steps_ > most_steps) {
      throw Error("the conditions on the layers of this PDF image are nested too deeply");
    }
    if (condition.isArray()) {
      return expression_holds(condition.getArrayAsVector(), depth);
    }
    if (entry_of(condition, "/Type").isNameAndEquals("/OCMD")) {
      return membership_holds(condition, depth);
    }
    return !condition.isDictionary() ||
           is_on_by_default_ != exceptions_.contains(condition.getObjGen());
  }

private:
  std::size_t count_shown(std::span<const QPDFObjectHandle> conditions, int depth) {
    return static_cast<std::size_t>(std::ranges::count_if(
        conditions, [&](const QPDFObjectHandle& one) { return shows(one, depth + 1); }));
  }

  bool expression_holds(std::vector<QPDFObjectHandle> items, int depth) {
    if (items.size() < 2) {
      return true;
    }
    const std::size_t shown = count_shown(std::span(items).subspan(1), depth);
    return items[0].isNameAndEquals("/Not")  ? shown == 0
           : items[0].isNameAndEquals("/Or") ? shown > 0
                                             : shown == items.size() - 1;
  }

  bool membership_holds(const QPDFObjectHandle& membership, int depth) {
    if (QPDFObjectHandle expression = entry_of(membership, "/VE"); expression.isArray()) {
      return shows(expression, depth + 1);
    }
    QPDFObjectHandle given = entry_of(membership, "/OCGs");
    const std::vector layers = given.isDictionary() ? std::vector{given} : members_of(given);
    const std::size_t shown = count_shown(layers, depth);
    QPDFObjectHandle policy = entry_of(membership, "/P");
    return layers.empty() || (policy.isNameAndEquals("/AllOn")    ? shown == layers.size()
                              : policy.isNameAndEquals("/AnyOff") ? shown < layers.size()
                              : policy.isNameAndEquals("/AllOff") ? shown == 0
                                                                  : shown > 0);
  }

  bool is_on_by_default_;
  std::set<QPDFObjGen> exceptions_;
  int steps_ = 0;
};

/// What is left of an operation on a hidden layer.
std::string_view without_painting(const PdfOperation& operation) {
  if (operation.is_among({"S", "s", "f", "F", "f*", "B", "B*", "b", "b*"})) {
    return " n";
  }
  if (operation.is_among({"'", "\""})) {
    return " T*";
  }
  return operation.is_among({"Tj", "TJ", "Do", "sh", "BI", "ID", "EI"})
             ? std::string_view()
             : std::string_view(operation.written);
}

std::string visible_part(const QPDFObjectHandle& content, const QPDFObjectHandle& resources,
                         Layers& layers) {
  std::string kept;
  // For each open stretch of marked content, whether it shows.
  std::vector<bool> shown{true};
  for_each_operation(content, [&](const PdfOperation& operation) {
    const auto resource = [&](const char* kind, std::size_t operand) {
      return entry_of(entry_of(resources, kind), operation.operand(operand));
    };
    if (operation.name == "BDC" && operation.operand(0) == "/OC") {
      shown.push_back(shown.back() && layers.shows(resource("/Properties", 1)));
      kept += " /Layer BMC";
      return;
    }
    if (operation.is_among({"BDC", "BMC"})) {
      shown.push_back(shown.back());
    } else if (operation.name == "EMC" && shown.size() > 1) {
      shown.pop_back();
    }
    const bool shows = shown.back() && (operation.name != "Do" ||
                                        layers.shows(entry_of(resource("/XObject", 0), "/OC")));
    kept += shows ? operation.written : without_painting(operation);
  });
  return kept + '\n';
}

} // namespace

void flatten_layers(QPDF& file, QPDFPageObjectHelper& page) {
  QPDFObjectHandle properties = entry_of(file.getRoot(), "/OCProperties");
  if (!properties.isDictionary()) {
    return;
  }
  Layers layers(properties);
  QPDFObjectHandle object = page.getObjectHandle();
  std::vector waiting{page.getAttribute("/Resources", false)};
  object.replaceKey("/Contents", file.newStream(visible_part(object, waiting.back(), layers)));

  std::map<QPDFObjGen, QPDFObjectHandle> reached;
  while (!waiting.empty()) {
    const QPDFObjectHandle resources = waiting.back();
    waiting.pop_back();
    for (const char* kind : {"/XObject", "/Pattern"}) {
      for (QPDFObjectHandle& stream : members_of(entry_of(resources, kind))) {
        if (!stream.isStream() || !reached.emplace(stream.getObjGen(), stream).second ||
            stream.isImage(false)) {
          continue;
        }
        QPDFObjectHandle own = entry_of(stream, "/Resources");
        stream.replaceStreamData(visible_part(stream, own.isNull() ? resources : own, layers),
                                 QPDFObjectHandle::newNull(), QPDFObjectHandle::newNull());
        waiting.push_back(own);
      }
    }
  }
  for (auto& [number, stream] : reached) {
    stream.getDict().removeKey("/OC");
  }
}

} // namespace quoin::plugins
