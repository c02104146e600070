#pragma once

#include <quoin/collections.h>

namespace quoin {

/// A text file's characters as UTF-8 without a byte-order mark. It takes UTF-8, and UTF-16 with or
/// without a mark. For anything else it throws an error that says what to do, at the first bad byte
/// of `file` if that is given. `name` stands for the file in the message.
QUOIN_API Bytes decode_text(const Bytes& bytes, FileId file, std::string_view name);

/// The text in Unicode's normalization form C, in which a letter and its accents are one character.
QUOIN_API std::string compose_accents(std::string_view text);

} // namespace quoin
