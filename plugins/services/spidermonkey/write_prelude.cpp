// Run by the build: writes the file that its argument names.

#include "context.h"

#include <fstream>

int main(int count, char** arguments) {
  if (count != 2) {
    return 2;
  }
  std::ofstream file(arguments[1], std::ios::binary);
  return (file << quoin::plugins::compile_prelude()).flush() ? 0 : 1;
}
