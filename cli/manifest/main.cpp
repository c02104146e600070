// quoin-manifest PLUGIN.so [NEED | FACT=TEXT]...: writes PLUGIN.manifest from what the plugin
// declares. A need is the name of a service, which has a slash before its version, or of an
// element.

#include "kernel/tooling/installation.h"

#include <quoin/error.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iostream>

int main(int count, char** arguments) {
  if (count < 2) {
    std::cerr << "usage: quoin-manifest PLUGIN.so [NEED | FACT=TEXT]...\n";
    return 2;
  }
  try {
    using Form = quoin::Claim::Form;
    quoin::Manifest manifest = quoin::Manifest::of_library(arguments[1]);
    for (const std::string name : std::span(arguments + 2, arguments + count)) {
      const std::size_t equals = name.find('=');
      if (std::string* fact =
              equals != std::string::npos ? manifest.fact(name.substr(0, equals)) : nullptr) {
        *fact = name.substr(equals + 1);
        std::ranges::replace(*fact, '\n', ' ');
        continue;
      }
      const bool is_service = name.find('/') != std::string::npos;
      manifest.needs.push_back({is_service ? Form::Service : Form::Element, name});
    }
    std::ofstream file(std::filesystem::path(arguments[1]).replace_extension(".manifest"));
    file.exceptions(std::ios::failbit | std::ios::badbit);
    file << manifest.text() << std::flush;
  } catch (const std::exception& failure) {
    std::cerr << arguments[1] << ": error: " << failure.what() << '\n';
    return 1;
  }
  return 0;
}
