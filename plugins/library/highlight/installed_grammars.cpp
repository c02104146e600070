#include "installed_grammars.h"

#include <fstream>
#include <sstream>

namespace quoin::plugins {

const Grammar* InstalledGrammars::find(std::string_view key) {
  if (index_.size() == 0) {
    std::ifstream file(folder_ + "index.txt");
    for (std::string known, name; file >> known >> name;) {
      index_[hash_of(ascii_lowercase(known))] = name;
    }
  }
  const std::string* name = index_.find(hash_of(ascii_lowercase(key)));
  if (name == nullptr) {
    return nullptr;
  }
  std::unique_ptr<Grammar>& grammar = grammars_[hash_of(*name)];
  if (!grammar) {
    std::ostringstream tables;
    tables << std::ifstream(concat(folder_, *name, ".grammar")).rdbuf();
    grammar = read_grammar_tables(tables.view());
  }
  return grammar.get();
}

} // namespace quoin::plugins
