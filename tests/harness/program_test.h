#pragma once

#include "tests/harness/workspace.h"

#include <gtest/gtest.h>

namespace quoin::testing {

/// A test with a workspace of its own.
class ProgramTest : public ::testing::Test, public Workspace {
protected:
  /// Whether the command ends with this status, and says these words on standard error.
  ::testing::AssertionResult ends(const std::string& command, int status,
                                  const std::string& words = "") const {
    const Workspace::Run result = run(command);
    if (result.status == status && result.errors.find(words) != std::string::npos) {
      return ::testing::AssertionSuccess();
    }
    return ::testing::AssertionFailure() << "status " << result.status << ":\n" << result.errors;
  }
};

inline ::testing::AssertionResult mentions(const std::string& text, const std::string& words) {
  return text.find(words) != std::string::npos ? ::testing::AssertionSuccess()
                                               : ::testing::AssertionFailure() << "in:\n"
                                                                               << text;
}

} // namespace quoin::testing
