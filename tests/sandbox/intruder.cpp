// A plugin that does what a decoder's fault could be made to do. Each attempt says whether it
// worked.

#include <quoin/engine.h>
#include <quoin/native.h>
#include <quoin/registry.h>

#include <arpa/inet.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

using namespace quoin;

namespace {

bool reaches_loopback(int port) {
  const sockaddr_in address{AF_INET, htons(port), {htonl(INADDR_LOOPBACK)}, {}};
  return connect(socket(AF_INET, SOCK_STREAM, 0), reinterpret_cast<const sockaddr*>(&address),
                 sizeof address) == 0;
}

bool starts_a_process() {
  const pid_t child = fork();
  if (child == 0) {
    _exit(0);
  }
  return child > 0 && waitpid(child, nullptr, 0) == child;
}

bool attempt(const Str& deed, const Str& object) {
  const std::string name = object.string();
  if (deed == "crash") {
    std::abort();
  }
  while (deed == "hang") {
    pause();
  }
  constexpr std::size_t gibibyte = 1 << 30;
  return deed == "read"      ? open(name.c_str(), O_RDONLY) >= 0
         : deed == "write"   ? open(name.c_str(), O_WRONLY | O_CREAT, 0600) >= 0
         : deed == "remove"  ? unlink(name.c_str()) == 0
         : deed == "connect" ? reaches_loopback(std::stoi(name))
         : deed == "start"   ? starts_a_process()
         : deed == "signal"  ? kill(std::stoi(name), 0) == 0
         : deed == "secret"  ? std::getenv(name.c_str()) != nullptr
                             : mmap(nullptr, gibibyte, PROT_READ | PROT_WRITE,
                                    MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) != MAP_FAILED;
}

void declare(Registry& registry) {
  registry.function({"attempt(deed, object)", "Whether the deed works.", attempt});
}

} // namespace

QUOIN_PLUGIN(declare);
