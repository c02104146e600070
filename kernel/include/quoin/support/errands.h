#pragma once

// Work for the compiler's other threads, while its own goes on.

#include <quoin/engine.h>
#include <quoin/image.h>

namespace quoin {

/// Work that runs at most once, under the rules of `Engine::in_parallel`: on an idle thread, or
/// else on the one that asks for its end.
class QUOIN_API Errand {
public:
  Errand(Engine& engine, std::function<void()> work);
  Errand(const Errand&) = delete;
  Errand& operator=(const Errand&) = delete;
  /// Calls it off, or waits if it has begun.
  ~Errand();

  /// Throws what the work threw.
  void finish();

private:
  struct State;
  std::shared_ptr<State> state_;
};

/// An exporter that can start on pictures while the document is still being laid out.
class QUOIN_API PictureAnticipator {
public:
  virtual ~PictureAnticipator() = default;
  /// The picture need not end up in the document.
  virtual void anticipate(Engine& engine, const Ref<const Image>& image) = 0;
};

/// A `Highlighter` that can start on raw text as soon as its file is read.
class QUOIN_API CodeAnticipator {
public:
  virtual ~CodeAnticipator() = default;
  /// The text may never be shown, or with other tabs, syntaxes or language.
  virtual void anticipate(Engine& engine, std::string_view language, std::string_view text) = 0;
};

/// Passes a picture that was just read to the exporter, if that is a `PictureAnticipator`.
QUOIN_API void announce(Engine& engine, const Ref<const Image>& image);

} // namespace quoin
