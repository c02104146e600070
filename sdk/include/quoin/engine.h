#pragma once

#include <quoin/registry.h>
#include <quoin/source.h>

namespace quoin {

/// A path, relative to the file in which it was written, or the data itself.
using DataSource = std::variant<Str, Bytes>;

/// A `path` value is accepted too. It becomes a string that ends as the path does, and that leads
/// `Engine::load` to the same file from anywhere. Documents cannot write such a string.
template <> struct QUOIN_API Cast<DataSource> {
  static void describe(Expected& expected);
  static bool accepts(const Value& value);
  static DataSource from_value(const Value& value);
  static Value to_value(const DataSource& source);
};

/// The data behind a `DataSource`.
struct QUOIN_API Loaded {
  Bytes data;
  /// The argument that named it.
  Span span;
  /// `None` for data that was given as bytes.
  FileId file = FileId::None;

  /// The data as text, without a byte-order mark. Throws if it is not UTF-8.
  std::string_view text() const;
  /// An error about the byte at `offset`. It points into the file if there is one, and otherwise
  /// at the argument, naming the line and column.
  Error error_at(std::size_t offset, std::string message) const;
  Hash hash() const { return hash_all(data, span, file); }
};

/// How `evaluate` starts to read a text.
enum class SyntaxMode : std::uint8_t { Markup, Math, Code };
constexpr auto choices(SyntaxMode /*mode*/) { return std::array{"markup", "math", "code"}; }

/// A running compilation, as plugins see it. It belongs to one thread.
class QUOIN_API Engine {
public:
  virtual ~Engine() = default;

  virtual const Library& library() const = 0;
  /// The kind of document being made: one of `targets`.
  virtual Id target() const = 0;

  /// Warnings of a pass that is repeated are dropped, and equal ones are shown once.
  virtual void warn(Span span, std::string message, std::vector<std::string> hints = {}) = 0;
  /// Reports `error` only if it still arises in the last layout pass. Earlier passes may fail for
  /// want of answers that a later one has.
  virtual void delay(Error error) = 0;
  /// Throws if the compilation was cancelled or is out of time. Long loops call it now and then.
  virtual void check_budget() = 0;

  /// Reads a file. Errors are reported at the source's span.
  virtual Loaded load(const Spanned<DataSource>& source) = 0;
  /// Evaluates text with the globals and `scope`. All its errors are reported at `span`.
  virtual Value evaluate(std::string_view text, SyntaxMode mode, Span span,
                         const Dict& scope = {}) = 0;
  /// The time of this compilation in seconds since 1970: the configured one, or the present.
  virtual std::int64_t now() = 0;

  // What the previous layout pass produced. The first pass sees an empty document. Each answer is
  // recorded, and layout repeats until all answers still hold.

  /// The elements that `selector` picks, as content, in the document's order.
  virtual Array query(const Selector& selector) = 0;
  /// The only element with this label. Throws if there is none or several.
  virtual Content query_label(const Label& label) = 0;
  /// Page 1 at its origin if the location is not known.
  virtual Position position(Location location) = 0;
  /// Like `position`, but layout need not repeat when the element only moves on its page.
  virtual std::size_t page(Location location) = 0;
  /// That of the page which the element is on.
  virtual std::optional<Numbering> page_numbering(Location location) = 0;
  /// See `Page::supplement`.
  virtual Content page_supplement(Location location) = 0;

  /// Gives the result that `compute` had for `key`, in this pass, an earlier one or an earlier
  /// compilation, provided that all answers and files that it used are unchanged; its warnings are
  /// repeated. `key` must cover all else that `compute` depends on, and start with an `Id` that
  /// names the computation. A result stays until a compilation does not use it.
  template <class T, class F> T memoize(Hash key, const F& compute) {
    const auto make = [&] { return Ref<const Counted>(make_ref<Shared<T>>(compute())); };
    return static_cast<const Shared<T>&>(*remember(key, make)).value;
  }

  /// Runs `work(0)` to `work(count - 1)` on the compiler's threads and waits for them. The work
  /// must not use the engine, nor copy or drop anything counted by reference. If some of it throws,
  /// the error of the lowest index is thrown here.
  virtual void in_parallel(std::size_t count, Callback<void(std::size_t)> work) = 0;

  /// Counts one level of nested layout while it lives, and throws past `limits::layout_depth`.
  class QUOIN_API LayoutLevel {
  public:
    LayoutLevel(Engine& engine, Span span);
    LayoutLevel(const LayoutLevel&) = delete;
    LayoutLevel& operator=(const LayoutLevel&) = delete;
    ~LayoutLevel() { --engine_.layout_depth_; }

  private:
    Engine& engine_;
  };

protected:
  virtual Ref<const Counted> remember(Hash key, Callback<Ref<const Counted>()> compute) = 0;

private:
  int layout_depth_ = 0;
};

} // namespace quoin
