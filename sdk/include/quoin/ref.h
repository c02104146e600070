#pragma once

#include <quoin/api.h>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace quoin {

/// The base of everything that is shared by reference count.
///
/// The count is a plain integer, because a compiler's values stay on one thread. Another thread
/// may read an object through a reference, but must not copy or drop a handle to it.
class QUOIN_API Counted {
public:
  Counted() = default;
  Counted(const Counted& /*other*/) noexcept {}
  Counted& operator=(const Counted&) = delete;
  virtual ~Counted() = default;

  void retain() const noexcept { ++count_; }
  void release() const noexcept {
    if (--count_ == 0) {
      destroy();
    }
  }
  /// Whether exactly one handle holds it, which may then change it.
  bool is_unique() const noexcept { return count_ == 1; }

private:
  /// Deletes it without deep recursion, however long a chain of objects it holds.
  void destroy() const noexcept;

  mutable std::uint32_t count_ = 0;
};

/// An owning, nullable pointer to a `Counted`. It can be copied and dropped where `T` is
/// incomplete.
template <class T> class Ref {
public:
  Ref() = default;
  Ref(std::nullptr_t) {}
  explicit Ref(T* object) : object_(object) { retain(); }
  Ref(const Ref& other) : object_(other.object_) { retain(); }
  Ref(Ref&& other) noexcept : object_(std::exchange(other.object_, nullptr)) {}
  template <class U>
    requires(!std::is_same_v<U, T> && std::is_convertible_v<U*, T*>)
  Ref(Ref<U> other) : object_(other.leak()) {}
  Ref& operator=(Ref other) noexcept {
    std::swap(object_, other.object_);
    return *this;
  }
  ~Ref() {
    if (object_ != nullptr) {
      object_->release();
    }
  }

  /// Takes over a count that `leak` gave up.
  static Ref adopt(const Counted* object) {
    Ref result;
    result.object_ = object;
    return result;
  }
  /// Gives up the pointer without lowering its count.
  const Counted* leak() { return std::exchange(object_, nullptr); }

  T* get() const { return static_cast<T*>(const_cast<Counted*>(object_)); }
  T* operator->() const { return get(); }
  T& operator*() const { return *get(); }
  explicit operator bool() const { return object_ != nullptr; }
  bool operator==(const Ref& other) const { return object_ == other.object_; }

private:
  void retain() const {
    if (object_ != nullptr) {
      object_->retain();
    }
  }

  const Counted* object_ = nullptr;
};

/// Makes a T on the heap.
template <class T, class... Arguments> Ref<T> make_ref(Arguments&&... arguments) {
  return Ref<T>(new T(std::forward<Arguments>(arguments)...));
}

/// Lets any value be shared through a `Ref`.
template <class T> struct Shared final : Counted {
  explicit Shared(T held) : value(std::move(held)) {}
  T value;
};

/// A borrowed callable, valid for the call that it is passed to.
template <class Signature> class Callback;
template <class Result, class... Parameters> class Callback<Result(Parameters...)> {
public:
  template <class F>
    requires(!std::is_same_v<F, Callback>)
  Callback(const F& callable)
      : callable_(&callable), invoke_([](const void* target, Parameters... arguments) -> Result {
          return (*static_cast<const F*>(target))(std::forward<Parameters>(arguments)...);
        }) {}

  Result operator()(Parameters... arguments) const {
    return invoke_(callable_, std::forward<Parameters>(arguments)...);
  }

private:
  const void* callable_;
  Result (*invoke_)(const void*, Parameters...);
};

} // namespace quoin
