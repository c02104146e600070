#include "kernel/tooling/installation.h"
#include "tests/fuzz/targets.h"

#include <filesystem>
#include <gtest/gtest.h>

namespace quoin::testing {
namespace {

/// Each file is named `TARGET-WHAT`.
TEST(Fuzzing, WhatItFoundStaysMended) {
  for (const auto& file :
       std::filesystem::directory_iterator(QUOIN_SOURCE_DIR "/tests/fuzz/findings")) {
    const std::string name = file.path().filename();
    EXPECT_NO_THROW(feed(name.substr(0, name.find('-')), read_file(file.path()))) << name;
  }
}

} // namespace
} // namespace quoin::testing
