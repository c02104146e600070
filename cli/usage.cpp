// Shell completions and the manual page, both written from the declarations of the flags.
#include "cli/report.h"

namespace quoin::cli {
namespace {

/// Visits each command with the words that lead to it, those below it first.
void for_each_command(const Usage& usage, const std::string& words,
                      Callback<void(const Usage&, const std::string&)> visit) {
  for (const Usage& command : usage.commands) {
    for_each_command(command, concat(words, words.empty() ? "" : " ", command.name), visit);
  }
  visit(usage, words);
}

/// Each word that may follow the command, with its description.
std::vector<std::pair<std::string, std::string>> offers_of(const Usage& usage) {
  std::vector<std::pair<std::string, std::string>> offers;
  offers.reserve(usage.commands.size() + usage.flags.size());
  for (const Usage& command : usage.commands) {
    offers.emplace_back(command.name, command.description);
  }
  for (const Usage::Flag& flag : usage.flags) {
    if (!flag.names.empty()) {
      offers.emplace_back(flag.names.back(), flag.description);
    }
  }
  return offers;
}

std::string bash_completions(const Usage& program) {
  std::string cases;
  for_each_command(program, "", [&](const Usage& usage, const std::string& words) {
    std::string offered;
    for (const auto& offer : offers_of(usage)) {
      offered += offer.first + ' ';
    }
    cases += concat("    \"", words, words.empty() ? "" : " ", "\"*) words=\"", offered, "\"",
                    usage.commands.empty() ? "; takes_files=1" : "", " ;;\n");
  });
  return concat("_quoin() {\n"
                "  local words takes_files= current=${COMP_WORDS[COMP_CWORD]}\n"
                "  case \"${COMP_WORDS[*]:1:COMP_CWORD-1} \" in\n",
                cases,
                "  esac\n"
                "  COMPREPLY=()\n"
                "  if [[ -z $takes_files || $current == -* ]]; then\n"
                "    COMPREPLY=($(compgen -W \"$words\" -- \"$current\"))\n"
                "  fi\n"
                "}\n"
                "complete -o default -F _quoin quoin\n");
}

std::string single_quoted(std::string_view text) {
  std::string result = "'";
  for (const char letter : text) {
    result += letter == '\'' ? "'\\''" : std::string(1, letter);
  }
  return result + '\'';
}

std::string zsh_completions(const Usage& program) {
  std::string cases;
  for_each_command(program, "", [&](const Usage& usage, const std::string& words) {
    cases += concat("  \"", words, words.empty() ? "" : " ", "\"*) offers=(");
    for (const auto& [word, description] : offers_of(usage)) {
      cases += concat("\n    ", single_quoted(concat(word, ':', description)));
    }
    cases +=
        usage.commands.empty() ? "); [[ $PREFIX == -* ]] || { _files; return } ;;\n" : ") ;;\n";
  });
  return concat("#compdef quoin\nlocal -a offers\ncase \"${words[2,CURRENT-1]} \" in\n", cases,
                "esac\n_describe quoin offers\n");
}

std::string fish_completions(const Usage& program) {
  std::string lines;
  for_each_command(program, "", [&](const Usage& usage, const std::string& words) {
    const std::string start =
        concat("complete -c quoin -n ",
               words.empty() ? "__fish_use_subcommand"
                             : single_quoted("__fish_seen_subcommand_from " + usage.name));
    for (const Usage& command : usage.commands) {
      lines +=
          concat(start, " -f -a ", command.name, " -d ", single_quoted(command.description), '\n');
    }
    for (const Usage::Flag& flag : usage.flags) {
      if (!flag.names.empty()) {
        lines += concat(start, " -l ", flag.names.back().substr(2), flag.value.empty() ? "" : " -r",
                        " -d ", single_quoted(flag.description), '\n');
      }
    }
  });
  return lines;
}

/// As Elvish and PowerShell write a string.
std::string with_doubled_quotes(std::string_view text) {
  std::string result = "'";
  for (const char letter : text) {
    result.append(letter == '\'' ? 2 : 1, letter);
  }
  return result + '\'';
}

std::string elvish_completions(const Usage& program) {
  std::string cases;
  for_each_command(program, "", [&](const Usage& usage, const std::string& words) {
    cases += concat(cases.empty() ? "  if" : " elif", " (str:has-prefix $line '", words,
                    words.empty() ? "" : " ", "') {\n");
    for (const auto& [word, description] : offers_of(usage)) {
      cases += concat("    edit:complex-candidate ", word,
                      " &display=", with_doubled_quotes(concat(word, "  ", description)), '\n');
    }
    cases += usage.commands.empty() ? "    edit:complete-filename $words[-1]\n  }" : "  }";
  });
  return concat("use str\nset edit:completion:arg-completer[quoin] = {|@words|\n"
                "  var line = (str:join ' ' $words[1..-1])' '\n",
                cases, "\n}\n");
}

std::string powershell_completions(const Usage& program) {
  std::string cases;
  for_each_command(program, "", [&](const Usage& usage, const std::string& words) {
    cases += concat("    '", words, words.empty() ? "" : " ", "*' {\n");
    for (const auto& [word, description] : offers_of(usage)) {
      cases += concat("      [System.Management.Automation.CompletionResult]::new('", word, "', '",
                      word, "', 'ParameterValue', ", with_doubled_quotes(description), ")\n");
    }
    cases += "      break\n    }\n";
  });
  return concat("Register-ArgumentCompleter -Native -CommandName quoin -ScriptBlock {\n"
                "  param($current, $command, $position)\n"
                "  $before = $command.CommandElements | Select-Object -Skip 1 |\n"
                "    Where-Object { $_.Extent.EndOffset -lt $position }\n"
                "  $offers = switch -Wildcard (($before -join ' ') + ' ') {\n",
                cases,
                "  }\n  $offers | Where-Object { $_.CompletionText -like \"$current*\" }\n}\n");
}

std::string roff(std::string_view text) {
  std::string result = "\\&";
  for (const char letter : text) {
    result += letter == '-' ? "\\-" : letter == '\\' ? "\\e" : std::string(1, letter);
  }
  return result + '\n';
}

std::string man_flags(const Usage& usage) {
  std::string text;
  for (const Usage::Flag& flag : usage.flags) {
    std::string head;
    for (const std::string& name : flag.names) {
      head += concat(head.empty() ? "" : ", ", name);
    }
    text += concat(".TP\n.B ",
                   roff(concat(head, head.empty() || flag.value.empty() ? "" : " ", flag.value)),
                   roff(flag.description));
  }
  return text;
}

} // namespace

ExitStatus run_completions(const Options& options) {
  const auto write = options.subject == "bash"     ? bash_completions
                     : options.subject == "zsh"    ? zsh_completions
                     : options.subject == "elvish" ? elvish_completions
                     : options.subject == "fish"   ? fish_completions
                                                   : powershell_completions;
  print_output(write(describe_command_line()));
  return ExitStatus::Success;
}

ExitStatus run_man_page(const Options& /*options*/) {
  const Usage program = describe_command_line();
  std::string page = concat(".TH QUOIN 1\n.SH NAME\nquoin \\- ", program.description,
                            "\n.SH SYNOPSIS\n.B quoin\nCOMMAND [FLAGS] [ARGUMENTS]\n.SH OPTIONS\n",
                            man_flags(program), ".SH COMMANDS\n");
  for_each_command(program, "", [&](const Usage& usage, const std::string& words) {
    page += usage.commands.empty()
                ? concat(".SS ", roff("quoin " + words), roff(usage.description), man_flags(usage))
                : "";
  });
  print_output(
      page + ".SH EXIT STATUS\n0 after a success, 1 for a faulty document, 2 for a wrong "
             "call.\n.SH FILES\n~/.config/quoin/quoin.yaml, and quoin.yaml in a project's root.\n");
  return ExitStatus::Success;
}

} // namespace quoin::cli
