#pragma once

#include <quoin/collections.h>

namespace quoin {

/// The text as UTF-8, or nothing if the bytes are not valid in that encoding. Throws if no encoding
/// has that name.
QUOIN_API std::optional<std::string> decode_code_page(std::string_view bytes,
                                                      const std::string& name);

/// Keeps what is UTF-8, and reads each other byte as Windows-1252, which covers Latin-1. Files that
/// were pasted together from several sources hold both.
QUOIN_API std::string decode_stray_bytes(std::string_view bytes);

/// Whether the bytes are neither UTF-8 nor UTF-16, and so need one of those functions.
QUOIN_API bool is_legacy_text(std::string_view bytes);

} // namespace quoin
