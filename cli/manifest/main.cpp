// quoin-manifest PLUGIN.so: writes PLUGIN.manifest from what the plugin declares.

#include "kernel/tooling/installation.h"

#include <quoin/error.h>

#include <filesystem>
#include <fstream>
#include <iostream>

int main(int count, char** arguments) {
  if (count != 2) {
    std::cerr << "usage: quoin-manifest PLUGIN.so\n";
    return 2;
  }
  try {
    const std::string text = quoin::Manifest::of_library(arguments[1]).text();
    std::ofstream file(std::filesystem::path(arguments[1]).replace_extension(".manifest"));
    file.exceptions(std::ios::failbit | std::ios::badbit);
    file << text << std::flush;
  } catch (const std::exception& failure) {
    std::cerr << arguments[1] << ": error: " << failure.what() << '\n';
    return 1;
  }
  return 0;
}
