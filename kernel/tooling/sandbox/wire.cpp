#include "kernel/tooling/sandbox/wire.h"

#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

namespace quoin::wire {

Channel::~Channel() { close(socket_); }

std::optional<std::string> Channel::receive(std::size_t most) {
  std::size_t size = 0;
  if (!receive_bytes(reinterpret_cast<char*>(&size), sizeof size) || size > most) {
    return std::nullopt;
  }
  std::string packet(size, '\0');
  return receive_bytes(packet.data(), size) ? std::optional(std::move(packet)) : std::nullopt;
}

bool Channel::send_packet(std::string_view packet) {
  const std::size_t size = packet.size();
  return send_bytes({reinterpret_cast<const char*>(&size), sizeof size}) && send_bytes(packet);
}

bool Channel::send_bytes(std::string_view bytes) {
  while (!bytes.empty()) {
    await(POLLOUT);
    const ssize_t sent = ::send(socket_, bytes.data(), bytes.size(), MSG_NOSIGNAL | MSG_DONTWAIT);
    if (sent < 0 && errno != EAGAIN && errno != EINTR) {
      return false;
    }
    bytes.remove_prefix(std::max<ssize_t>(sent, 0));
  }
  return true;
}

bool Channel::receive_bytes(char* target, std::size_t count) {
  for (std::size_t filled = 0; filled < count;) {
    await(POLLIN);
    const ssize_t got = recv(socket_, target + filled, count - filled, MSG_DONTWAIT);
    if (got == 0 || (got < 0 && errno != EAGAIN && errno != EINTR)) {
      return false;
    }
    filled += std::max<ssize_t>(got, 0);
  }
  return true;
}

void Channel::await(short event) {
  pollfd wanted{socket_, event, 0};
  if (while_blocked_) {
    while_blocked_();
  }
  poll(&wanted, 1, while_blocked_ ? 10 : -1);
}

} // namespace quoin::wire
