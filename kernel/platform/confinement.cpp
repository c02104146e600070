#include "kernel/platform/confinement.h"

#include <quoin/error.h>

#include <fcntl.h>
#include <linux/landlock.h>
#include <sched.h>
#include <seccomp.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <filesystem>

namespace quoin {
namespace {

void require(bool works, const char* means, int cause = errno) {
  if (!works) {
    throw Error(concat("this system cannot enforce the sandbox, since ", means,
                       " fails: ", std::generic_category().message(cause)))
        .hint("it needs Linux 5.13 or later with Landlock and seccomp, also inside a container");
  }
}

class CallFilter {
public:
  CallFilter() : filter_(seccomp_init(SCMP_ACT_ERRNO(EPERM)), seccomp_release) {
    require(filter_ != nullptr, "seccomp", ENOMEM);
    check(seccomp_attr_set(filter_.get(), SCMP_FLTATR_CTL_TSYNC, 1));
  }

  /// A call that this architecture or libseccomp lacks stays refused.
  void allow(const char* name, std::initializer_list<scmp_arg_cmp> conditions = {}) {
    add(SCMP_ACT_ALLOW, name, conditions);
  }
  void hide(const char* name) { add(SCMP_ACT_ERRNO(ENOSYS), name, {}); }
  void load() { check(seccomp_load(filter_.get())); }

  static scmp_arg_cmp equals(unsigned argument, scmp_datum_t value) {
    return {argument, SCMP_CMP_EQ, value, 0};
  }
  static scmp_arg_cmp masked(unsigned argument, scmp_datum_t mask, scmp_datum_t value) {
    return {argument, SCMP_CMP_MASKED_EQ, mask, value};
  }

private:
  static void check(int status) { require(status == 0, "seccomp", -status); }

  void add(std::uint32_t action, const char* name, std::initializer_list<scmp_arg_cmp> conditions) {
    if (const int call = seccomp_syscall_resolve_name(name); call >= 0) {
      check(seccomp_rule_add_array(filter_.get(), action, call, conditions.size(),
                                   conditions.begin()));
    }
  }

  std::unique_ptr<void, void (*)(scmp_filter_ctx)> filter_;
};

constexpr std::array harmless_calls{"read",          "readv",           "pread64",
                                    "write",         "writev",          "recvfrom",
                                    "sendto",        "lseek",           "close",
                                    "poll",          "ppoll",           "stat",
                                    "lstat",         "fstat",           "newfstatat",
                                    "statx",         "statfs",          "fstatfs",
                                    "access",        "faccessat",       "faccessat2",
                                    "readlink",      "readlinkat",      "getdents64",
                                    "getcwd",        "fadvise64",       "brk",
                                    "munmap",        "mprotect",        "madvise",
                                    "futex",         "set_robust_list", "rseq",
                                    "membarrier",    "sched_yield",     "sched_getaffinity",
                                    "getcpu",        "nanosleep",       "clock_nanosleep",
                                    "clock_gettime", "clock_getres",    "gettimeofday",
                                    "time",          "getrusage",       "times",
                                    "getrandom",     "rt_sigaction",    "rt_sigprocmask",
                                    "rt_sigreturn",  "sigaltstack",     "restart_syscall",
                                    "getpid",        "gettid",          "getuid",
                                    "geteuid",       "getgid",          "getegid",
                                    "uname",         "sysinfo",         "exit",
                                    "exit_group"};

} // namespace

void confine_files(const std::vector<std::string>& readable) {
  // All that the first version of Landlock governs. What later ones add, `confine_calls` refuses.
  const landlock_ruleset_attr governed{.handled_access_fs = 2 * LANDLOCK_ACCESS_FS_MAKE_SYM - 1};
  const auto rules =
      static_cast<int>(syscall(SYS_landlock_create_ruleset, &governed, sizeof governed, 0));
  require(rules >= 0, "Landlock");
  for (const std::string& path : readable) {
    if (const int place = open(path.c_str(), O_PATH | O_CLOEXEC); place >= 0) {
      const bool is_folder = std::filesystem::is_directory(path);
      const landlock_path_beneath_attr rule{
          LANDLOCK_ACCESS_FS_READ_FILE | (is_folder ? LANDLOCK_ACCESS_FS_READ_DIR : 0), place};
      require(syscall(SYS_landlock_add_rule, rules, LANDLOCK_RULE_PATH_BENEATH, &rule, 0) == 0,
              "Landlock");
      close(place);
    }
  }
  require(prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 &&
              syscall(SYS_landlock_restrict_self, rules, 0) == 0,
          "Landlock");
  close(rules);
}

void confine_resources(std::size_t bytes, std::size_t processor_seconds) {
  const auto lower = [](int resource, rlim_t most) {
    rlimit limit{};
    require(getrlimit(resource, &limit) == 0, "setrlimit");
    limit.rlim_cur = limit.rlim_max = std::min(limit.rlim_max, most);
    require(setrlimit(resource, &limit) == 0, "setrlimit");
  };
  lower(RLIMIT_CORE, 0);
  lower(RLIMIT_DATA, bytes);
  lower(RLIMIT_CPU, processor_seconds > 0 ? processor_seconds : RLIM_INFINITY);
}

void confine_calls() {
  CallFilter filter;
  for (const char* name : harmless_calls) {
    filter.allow(name);
  }
  constexpr scmp_datum_t changing = O_WRONLY | O_RDWR | O_CREAT | O_TRUNC;
  filter.allow("open", {CallFilter::masked(1, changing, 0)});
  filter.allow("openat", {CallFilter::masked(2, changing, 0)});
  // Shared memory, and memory that counts as a stack, would escape the limit on data.
  filter.allow("mmap", {CallFilter::masked(3, MAP_SHARED | MAP_GROWSDOWN, 0)});
  filter.allow("mmap", {CallFilter::masked(3, MAP_ANONYMOUS | MAP_GROWSDOWN, 0)});
  // Threads, but no processes. A filter cannot see the flags of `clone3`, so libc must do without
  // it.
  filter.allow("clone", {CallFilter::masked(0, CLONE_THREAD, CLONE_THREAD)});
  filter.hide("clone3");
  filter.allow("tgkill", {CallFilter::equals(0, getpid())});
  filter.allow("prlimit64", {CallFilter::equals(0, 0), CallFilter::equals(2, 0)});
  filter.allow("prctl", {CallFilter::equals(0, PR_SET_NAME)});
  for (const int command : {F_GETFD, F_SETFD, F_GETFL, F_SETFL}) {
    filter.allow("fcntl", {CallFilter::equals(1, command)});
  }
  filter.load();
}

} // namespace quoin
