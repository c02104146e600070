cmake_minimum_required(VERSION 3.25)
project(markdown LANGUAGES CXX)

find_package(Quoin REQUIRED)
quoin_add_plugin(markdown VERSION 1.0.0 DESCRIPTION "Writes Markdown" LICENSE MIT)

enable_testing()
quoin_add_test(exports COMMAND compile sample.typ - --format md
  EXPECT "## 1 .*Results.*Some [*]words[*][[].1[]].*- One[\n ]+1[.] Two.*[|] a [|] b [|].*<math.*[[].1[]]: A note")
