#pragma once

#include "csl/language.h"

#include <map>
#include <quoin/engine.h>
#include <quoin/text_run.h>

/// The installed styles and locales, and a document's own styles.
namespace quoin::plugins {

using SharedStyle = std::shared_ptr<const csl::Style>;

/// The value of a `style` field.
struct StyleChoice {
  /// A name, a path, or the bytes of a style.
  Value written;
  /// Set unless it is a name. A named style is only read once it is needed.
  SharedStyle own;
  Hash own_hash = 0;

  /// Checks a name, or reads the document's own style.
  static StyleChoice read(Engine& engine, const Spanned<DataSource>& source);
  SharedStyle load(Engine& engine) const;

  static void describe(Expected& expected) { Cast<DataSource>::describe(expected); }
  static bool accepts(const Value& value) { return Cast<DataSource>::accepts(value); }
  static StyleChoice from_value(const Value& value) {
    return {quoin::to_value(cast<DataSource>(value))};
  }
  Value to_value() const { return written; }
  Hash hash() const { return hash_all(written, own_hash); }
};

/// The installed locale that is nearest to `locale`, with what `style` changes of it.
csl::Language load_language(Engine& engine, const csl::Style& style, const Locale& locale);

/// Those that the style's layouts for other languages name first.
std::map<std::string_view, csl::Language> load_other_languages(Engine& engine,
                                                               const csl::Style& style);

} // namespace quoin::plugins
