#pragma once

#include <string>
#include <vector>

/// What a process can give up for good, through Landlock, seccomp and resource limits. Each
/// function throws if the system cannot enforce all of it.
namespace quoin {

/// This thread and those that it starts can then read only below these paths, and change nothing.
/// Paths that do not exist are passed over.
void confine_files(const std::vector<std::string>& readable);

/// Zero seconds stand for no limit on the processor's time.
void confine_resources(std::size_t bytes, std::size_t processor_seconds);

/// All threads can then only compute, read files, and use the descriptors that they have. They
/// cannot open a connection, start a program or signal another process.
void confine_calls();

} // namespace quoin
