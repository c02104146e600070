#pragma once

#include <quoin/engine.h>

namespace quoin {

/// The path behind a `DataSource` that was given as a `path` value; nothing for any other.
QUOIN_API std::optional<FilePath> anchored_path(const DataSource& source);

/// The file that `written` names in the file of its span. Throws if it would leave the root.
QUOIN_API FilePath resolve_path(Engine& engine, const Spanned<Str>& written);

} // namespace quoin
