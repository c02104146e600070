#pragma once

#include <memory>

namespace quoin {

template <auto Release> struct Releaser {
  template <class T> void operator()(T* object) const { Release(object); }
};
/// Owns an object of a C library.
template <class T, auto Release> using Owned = std::unique_ptr<T, Releaser<Release>>;

} // namespace quoin
