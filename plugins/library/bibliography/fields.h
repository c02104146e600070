#pragma once

#include "archive.h"
#include "csl/processor.h"
#include "sources/database.h"

#include <quoin/library/model.h>

namespace quoin::plugins {

/// The works behind a bibliography's sources.
struct LoadedWorks {
  Ref<const Database> database;

  Hash hash() const { return database->hash(); }
};

namespace bibliography_fields {
inline constexpr Field<Array> sources{bibliography::element, "sources"};
inline constexpr Field<Smart<std::optional<Content>>> title{bibliography::element, "title"};
inline constexpr Field<bool> full{bibliography::element, "full"};
inline constexpr Field<StyleChoice> style{bibliography::element, "style"};
inline constexpr Field<Smart<Selector>> target{bibliography::element, "target"};
inline constexpr Field<Smart<std::optional<Str>>> group{bibliography::element, "group"};
inline constexpr Field<LoadedWorks> works{bibliography::element, "#works"};
/// Like `full` and `style`, it is set on the element, where queries notice its changes.
inline constexpr Field<Locale> locale{bibliography::element, "#locale"};
} // namespace bibliography_fields

namespace cite_fields {
inline constexpr Field<std::optional<csl::CiteForm>> form{cite::element, "form"};
inline constexpr Field<Smart<StyleChoice>> style{cite::element, "style"};
inline constexpr Field<Locale> locale{cite::element, "#locale"};
/// On a member of a group: a space stood before it.
inline constexpr Field<bool> follows_space{cite::element, "#spaced"};
} // namespace cite_fields

/// Neighbouring `cite` elements.
namespace cite_group {
inline constexpr Name element{"cite-group"};
inline constexpr Field<Array> children{element, "children"};
} // namespace cite_group

} // namespace quoin::plugins
