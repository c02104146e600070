#pragma once

#include "kernel/tooling/compiler.h"

/// What a compiler and its confined process say to each other. Both ends are the same build. The
/// confined one may have been taken over, so reading checks every size and choice.
namespace quoin::wire {

enum class Topic : std::uint8_t {
  // To the confined process.
  Start,
  Overlay,
  Compile,
  // From it. `Start` and `Compile` are each answered by a `Done`.
  BeginFile,
  BeginNamedFile,
  Write,
  Done,
};

/// Of one packet from the confined process.
inline constexpr std::size_t largest_reply = 64 << 20;

// The members of each record that travels.
inline auto members(PageRange& it) { return std::tie(it.first, it.last); }
inline auto members(Inquiry& it) {
  return std::tie(it.expression, it.is_code, it.field, it.only_one, it.format, it.pretty);
}
inline auto members(EncodedInputs& it) {
  return std::tie(it.format, it.bytes, it.keeps_configured);
}
inline auto members(Job& it) {
  return std::tie(it.main_file, it.format, it.pages, it.inputs, it.inquiry);
}
inline auto members(Place& it) {
  return std::tie(it.file, it.line, it.column, it.end_line, it.end_column, it.excerpt);
}
inline auto members(Message::Step& it) { return std::tie(it.text, it.place); }
inline auto members(Message& it) {
  return std::tie(it.severity, it.text, it.place, it.hints, it.trace);
}
inline auto members(Outcome& it) { return std::tie(it.messages, it.page_count, it.dependencies); }

class Writer {
public:
  template <class T>
    requires std::is_scalar_v<T>
  void operator()(T& value) {
    bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
  }
  void operator()(std::string& text) {
    std::size_t size = text.size();
    (*this)(size);
    bytes += text;
  }
  template <class T> void operator()(std::vector<T>& items) {
    std::size_t size = items.size();
    (*this)(size);
    std::ranges::for_each(items, std::ref(*this));
  }
  template <class T> void operator()(std::optional<T>& value) {
    bool is_there = value.has_value();
    (*this)(is_there);
    if (value) {
      (*this)(*value);
    }
  }
  template <class T>
    requires requires(T& record) { members(record); }
  void operator()(T& record) {
    std::apply([&](auto&... parts) { ((*this)(parts), ...); }, members(record));
  }

  std::string bytes;
};

class Reader {
public:
  explicit Reader(std::string_view bytes) : rest_(bytes) {}

  template <class T> T take() {
    T value{};
    (*this)(value);
    return value;
  }

  template <class T>
    requires std::is_scalar_v<T>
  void operator()(T& value) {
    take_bytes(sizeof value).copy(reinterpret_cast<char*>(&value), sizeof value);
  }
  void operator()(bool& value) { value = take<std::uint8_t>() != 0; }
  void operator()(Severity& value) {
    value = take_bytes(sizeof value).front() == static_cast<char>(Severity::Warning)
                ? Severity::Warning
                : Severity::Error;
  }
  void operator()(std::string& text) { text = take_bytes(take<std::size_t>()); }
  template <class T> void operator()(std::vector<T>& items) {
    for (auto left = take<std::size_t>(); left > 0; --left) {
      items.push_back(take<T>());
    }
  }
  template <class T> void operator()(std::optional<T>& value) {
    if (take<bool>()) {
      value = take<T>();
    }
  }
  template <class T>
    requires requires(T& record) { members(record); }
  void operator()(T& record) {
    std::apply([&](auto&... parts) { ((*this)(parts), ...); }, members(record));
  }

private:
  std::string_view take_bytes(std::size_t count) {
    if (count > rest_.size()) {
      throw Error("the sandbox's process sent a damaged answer");
    }
    return std::exchange(rest_, rest_.substr(count)).substr(0, count);
  }

  std::string_view rest_;
};

/// One end of a stream socket, which it owns. It carries packets: a size, a topic and values.
class Channel {
public:
  /// `while_blocked` is called before each transfer and every 10 ms that it waits, and may throw.
  Channel(int socket, std::function<void()> while_blocked)
      : socket_(socket), while_blocked_(std::move(while_blocked)) {}
  Channel(const Channel&) = delete;
  Channel& operator=(const Channel&) = delete;
  ~Channel();

  /// False if the other end is gone.
  template <class... T> bool send(Topic topic, T... values) {
    Writer writer;
    writer(topic);
    (writer(values), ...);
    return send_packet(writer.bytes);
  }
  /// Nothing if the other end is gone, or announces more than `most` bytes.
  std::optional<std::string> receive(std::size_t most);

private:
  bool send_packet(std::string_view packet);
  bool send_bytes(std::string_view bytes);
  bool receive_bytes(char* target, std::size_t count);
  void await(short event);

  int socket_;
  std::function<void()> while_blocked_;
};

} // namespace quoin::wire
