// The confined process. It reads nothing of a document until it has given up all that it can.

#include "kernel/platform/confinement.h"
#include "kernel/tooling/sandbox/sandbox.h"

#include <quoin/exporter.h>

#include <poll.h>

#include <cmath>
#include <thread>

namespace quoin {
namespace {

class ForwardedOutput final : public Output {
public:
  explicit ForwardedOutput(wire::Channel& channel) : channel_(channel) {}

  void begin_file(std::optional<std::size_t> page) override {
    flush();
    channel_.send(wire::Topic::BeginFile, page);
  }
  void begin_named_file(std::string_view path) override {
    flush();
    channel_.send(wire::Topic::BeginNamedFile, std::string(path));
  }
  void write(std::string_view bytes) override {
    while (!bytes.empty()) {
      const std::size_t count = std::min(bytes.size(), chunk - buffer_.size());
      buffer_ += bytes.substr(0, count);
      bytes.remove_prefix(count);
      if (buffer_.size() == chunk) {
        flush();
      }
    }
  }
  void flush() {
    if (!buffer_.empty()) {
      channel_.send(wire::Topic::Write, std::exchange(buffer_, {}));
    }
  }

private:
  static constexpr std::size_t chunk = 1 << 20;

  wire::Channel& channel_;
  std::string buffer_;
};

/// Nobody would stop a compilation whose client is gone.
void end_with_client() {
  std::thread([] {
    pollfd socket{sandbox_socket, POLLRDHUP, 0};
    while (poll(&socket, 1, -1) <= 0) {
    }
    std::_Exit(0);
  }).detach();
}

std::unique_ptr<Compiler> start_confined(wire::Reader request, ReadablePaths readable) {
  request.take<wire::Topic>();
  Config config;
  config.merge_text(request.take<std::string>(), "the sandbox's configuration");
  const auto use = request.take<Compiler::Use>();
  confine_files(readable(config));

  // The compiler's own check comes first and names the limit. Threads' stacks count as data too.
  const double threads =
      std::max<double>(config.number("jobs").value_or(0), std::thread::hardware_concurrency());
  const double mebibytes =
      std::min(config.number("limits.max-memory").value() + 128 + 16 * threads, 0x1p30);
  const double seconds =
      std::min(std::ceil(config.number("limits.timeout").value() * threads) + 1, 0x1p30);
  auto compiler = std::make_unique<Compiler>(std::move(config), use);
  end_with_client();
  // The processor's time adds up over jobs, so a process that serves many is timed by its client
  // alone.
  confine_resources(static_cast<std::size_t>(mebibytes) << 20,
                    use == Compiler::Use::Once ? static_cast<std::size_t>(seconds) : 0);
  confine_calls();
  return compiler;
}

void serve_jobs(wire::Channel& channel, Compiler& compiler) {
  while (const std::optional<std::string> packet = channel.receive(SIZE_MAX)) {
    wire::Reader request(*packet);
    if (request.take<wire::Topic>() == wire::Topic::Overlay) {
      const auto path = request.take<std::string>();
      compiler.overlay(path, request.take<std::optional<std::string>>());
    } else {
      ForwardedOutput output(channel);
      const Outcome outcome = compiler.compile(request.take<Job>(), output);
      output.flush();
      channel.send(wire::Topic::Done, outcome);
    }
  }
}

} // namespace

int serve_sandbox(ReadablePaths readable) {
  wire::Channel channel(sandbox_socket, nullptr);
  try {
    const std::string request = channel.receive(SIZE_MAX).value_or("");
    const std::unique_ptr<Compiler> compiler = start_confined(wire::Reader(request), readable);
    channel.send(wire::Topic::Done, Outcome());
    serve_jobs(channel, *compiler);
    return 0;
  } catch (const Error& error) {
    const Diagnostic& fault = error.diagnostics().front();
    channel.send(wire::Topic::Done, Outcome{{{.text = fault.message, .hints = fault.hints}}});
    return 1;
  }
}

} // namespace quoin
