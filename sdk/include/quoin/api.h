#pragma once

// What holds for every declaration of the SDK, unless its own comment says otherwise:
//
// - A plugin's source that uses `quoin/` and `quoin/library/` builds and works in later releases.
//   Outside that promise are `quoin/draft/`, and the representation of values: each `Node` and
//   `Link` other than those of `Func` and `Bytes`, with `node`, `borrow`, `leak` and `adopt`.
// - Failure is an `Error`. "Requires" names what is not checked.
// - An object belongs to its compiler's thread. Pointers and references do not own; one that a
//   member function gives is valid until the object changes.
// - Text is UTF-8, offsets count bytes, and indices start at 0.
// - `hash` covers all that can change behaviour, and is the same only within one process. `repr` is
//   the language's `repr`, and `==` its `==`. `describe`, `accepts`, `from_value`, `to_value` and
//   `fold` are explained in cast.h; `display`, `field`, `compare` and `operate` at `Object`.
// - A `Name` or `Field` in `quoin/library/` stands for the element or field of that name in the
//   library's reference, and has its meaning and default.

/// Marks what the kernel's library exports to plugins and programs.
#define QUOIN_API __attribute__((visibility("default")))

namespace quoin {

/// The version of this interface. The host refuses a plugin built for another one.
inline constexpr int sdk_version = 1;

} // namespace quoin
